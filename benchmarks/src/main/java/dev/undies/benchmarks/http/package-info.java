/** The same controller over loopback, with each view technology's own Spring integration. */
@NullMarked
package dev.undies.benchmarks.http;

import org.jspecify.annotations.NullMarked;
