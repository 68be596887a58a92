/** The workload, and the program that runs every benchmark and prints the results. */
@NullMarked
package dev.undies.benchmarks;

import org.jspecify.annotations.NullMarked;
