/** Collects figures, and writes them as tables and a chart. */
@NullMarked
package dev.undies.benchmarks.report;

import org.jspecify.annotations.NullMarked;
