/** A sales report that uses every spreadsheet feature, one sheet to a class. */
@NullMarked
package dev.undies.demo.report;

import org.jspecify.annotations.NullMarked;
