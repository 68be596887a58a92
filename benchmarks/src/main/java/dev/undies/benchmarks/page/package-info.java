/** The same two pages in each engine, escaped, as UTF-8 in an output stream. */
@NullMarked
package dev.undies.benchmarks.page;

import org.jspecify.annotations.NullMarked;
