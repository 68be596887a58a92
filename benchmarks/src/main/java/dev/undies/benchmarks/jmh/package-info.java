/** The JMH benchmarks. */
@NullMarked
package dev.undies.benchmarks.jmh;

import org.jspecify.annotations.NullMarked;
