/** The package: its ZIP file, its parts and their relationships, and the XML that they are written in. */
@NullMarked
package dev.undies.sheet.xlsx.internal.opc;

import org.jspecify.annotations.NullMarked;
