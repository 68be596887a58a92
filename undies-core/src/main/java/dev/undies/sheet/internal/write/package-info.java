/** Checks and places each call, and then tells the back end. */
@NullMarked
package dev.undies.sheet.internal.write;

import org.jspecify.annotations.NullMarked;
