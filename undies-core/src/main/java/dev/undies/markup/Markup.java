package dev.undies.markup;

/**
 * Content that is already markup, and so is not escaped: a captured element, {@link Tags#raw raw} text, or a {@link
 * Tags#json JSON} literal. It is never pretty printed, and {@code toString()} returns it as text. Immutable.
 */
public sealed interface Markup permits Tag, Captured, Trusted, Encoded {}
