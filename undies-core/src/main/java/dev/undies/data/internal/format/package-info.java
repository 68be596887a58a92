/** Excel's number formats and date serials, which HTML tables and workbooks share. Not API. */
@NullMarked
package dev.undies.data.internal.format;

import org.jspecify.annotations.NullMarked;
