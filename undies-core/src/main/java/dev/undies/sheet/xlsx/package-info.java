/** Office Open XML workbooks, streamed through the ZIP. */
@NullMarked
package dev.undies.sheet.xlsx;

import org.jspecify.annotations.NullMarked;
