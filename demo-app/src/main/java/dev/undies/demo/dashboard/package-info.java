/** Panels that arrive out of order, and a fragment for htmx. */
@NullMarked
package dev.undies.demo.dashboard;

import org.jspecify.annotations.NullMarked;
