/** Flat options that can be laid over each other, and the checks of arguments. */
@NullMarked
package dev.undies.sheet.internal.option;

import org.jspecify.annotations.NullMarked;
