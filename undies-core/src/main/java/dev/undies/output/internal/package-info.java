/** Bytes: one buffer, UTF-8, digits, and when to flush. Not API. */
@NullMarked
package dev.undies.output.internal;

import org.jspecify.annotations.NullMarked;
