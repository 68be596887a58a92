/** The options and measures of tables. */
@NullMarked
package dev.undies.sheet.internal.table;

import org.jspecify.annotations.NullMarked;
