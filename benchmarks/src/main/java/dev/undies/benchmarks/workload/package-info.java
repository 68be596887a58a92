/** The data that every participant writes. */
@NullMarked
package dev.undies.benchmarks.workload;

import org.jspecify.annotations.NullMarked;
