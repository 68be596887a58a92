/** Comma-separated values. */
@NullMarked
package dev.undies.sheet.csv;

import org.jspecify.annotations.NullMarked;
