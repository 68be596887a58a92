/** Rows from a database, read inside the render. Each class needs its own optional dependency. */
@NullMarked
package dev.undies.spring.data;

import org.jspecify.annotations.NullMarked;
