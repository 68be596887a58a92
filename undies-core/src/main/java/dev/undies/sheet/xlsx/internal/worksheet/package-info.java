/** A sheet's part, but for its cells, and the parts of its tables. */
@NullMarked
package dev.undies.sheet.xlsx.internal.worksheet;

import org.jspecify.annotations.NullMarked;
