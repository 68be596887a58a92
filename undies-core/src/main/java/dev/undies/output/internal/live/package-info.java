/** Keeps a stream flowing while its writer waits for data. */
@NullMarked
package dev.undies.output.internal.live;

import org.jspecify.annotations.NullMarked;
