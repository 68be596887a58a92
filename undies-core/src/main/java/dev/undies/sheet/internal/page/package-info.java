/** How a sheet is laid out, shown, printed and protected. */
@NullMarked
package dev.undies.sheet.internal.page;

import org.jspecify.annotations.NullMarked;
