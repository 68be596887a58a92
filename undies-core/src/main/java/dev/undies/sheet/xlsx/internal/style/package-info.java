/** Styles, fonts, fills and lines. */
@NullMarked
package dev.undies.sheet.xlsx.internal.style;

import org.jspecify.annotations.NullMarked;
