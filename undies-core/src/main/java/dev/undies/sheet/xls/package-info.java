/** The binary format of Excel 97, through Apache POI. */
@NullMarked
package dev.undies.sheet.xls;

import org.jspecify.annotations.NullMarked;
