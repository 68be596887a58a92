/** What a value becomes, and what a cell has besides it. */
@NullMarked
package dev.undies.sheet.internal.cell;

import org.jspecify.annotations.NullMarked;
