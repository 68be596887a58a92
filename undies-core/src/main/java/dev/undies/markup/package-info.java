/**
 * Streaming builders for HTML, XML and plain text. Start at {@link dev.undies.markup.Html}.
 *
 * <p>Bad names and values throw {@link java.lang.IllegalArgumentException}, calls in the wrong order {@link
 * java.lang.IllegalStateException}, and a failing output {@link dev.undies.output.OutputException}.
 */
@NullMarked
package dev.undies.markup;

import org.jspecify.annotations.NullMarked;
