/** Time and memory as the rows grow tenfold. */
@NullMarked
package dev.undies.benchmarks.growth;

import org.jspecify.annotations.NullMarked;
