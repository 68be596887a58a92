/** The same sheet in each library: a header, ten typed columns, and a date format. */
@NullMarked
package dev.undies.benchmarks.export;

import org.jspecify.annotations.NullMarked;
