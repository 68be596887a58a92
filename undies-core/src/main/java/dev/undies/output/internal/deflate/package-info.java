/** Deflate, for ZIP entries and for gzip. */
@NullMarked
package dev.undies.output.internal.deflate;

import org.jspecify.annotations.NullMarked;
