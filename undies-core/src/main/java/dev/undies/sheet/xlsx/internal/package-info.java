/** The cell loop, and the order of the parts. */
@NullMarked
package dev.undies.sheet.xlsx.internal;

import org.jspecify.annotations.NullMarked;
