/** Turns HTML into the Java that writes it. */
@NullMarked
package dev.undies.demo.convert;

import org.jspecify.annotations.NullMarked;
