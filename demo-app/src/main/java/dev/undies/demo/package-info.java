/** A small shop that shows what Undies does. Each package is one group of routes. */
@NullMarked
package dev.undies.demo;

import org.jspecify.annotations.NullMarked;
