/** The rules for values, positions, names and tables, once for all formats. Not API. */
@NullMarked
package dev.undies.sheet.internal.model;

import org.jspecify.annotations.NullMarked;
