/** XML Spreadsheet 2003. */
@NullMarked
package dev.undies.sheet.xmlss;

import org.jspecify.annotations.NullMarked;
