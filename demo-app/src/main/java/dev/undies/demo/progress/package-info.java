/** A plain-text view that reports on work while it runs. */
@NullMarked
package dev.undies.demo.progress;

import org.jspecify.annotations.NullMarked;
