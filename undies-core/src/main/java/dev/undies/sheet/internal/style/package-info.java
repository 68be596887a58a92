/** Styles, styled text and the table of a workbook's styles. */
@NullMarked
package dev.undies.sheet.internal.style;

import org.jspecify.annotations.NullMarked;
