package dev.undies.markup;

import org.jspecify.annotations.Nullable;

/**
 * Captures markup as values, to put inside other content: {@code h.p("Hello, ", em(name))}. Each method of {@link Html}
 * that streams an element has a static twin here, with the same rules.
 */
public final class Tags extends HtmlTags {
    private Tags() {}

    /**
     * Marks text as trusted. As content it is written unchanged. As an attribute's value it lifts the rules for URLs and
     * event handlers, and the browser reads back exactly this text. Never pass it what a user wrote.
     */
    public static Markup raw(@Nullable String markup) {
        return new Trusted(markup == null ? "" : markup, false, null);
    }

    /**
     * Returns a value as a JSON literal that is safe in a script element or an event handler. It takes null, booleans,
     * finite numbers, maps, collections, arrays, optionals and records. Any other value with a text of its own becomes that
     * string, and a time one that JavaScript reads. What Jackson's annotations mark as ignored is never written. In a Spring
     * view, the application's mapper writes records and beans.
     *
     * @throws IllegalArgumentException now or when it is written, if the value has no meaning as JSON
     */
    public static Markup json(@Nullable Object value) {
        return Json.of(value);
    }

    /** Captures several pieces of content as one. Each is escaped unless it is {@link Markup}. */
    public static Markup text(@Nullable Object @Nullable ... content) {
        return new Captured(null, content);
    }

    /**
     * Captures an empty element of any name. It follows the rules of the builder that it is written to; its {@code
     * toString()} is XML.
     */
    public static Tag element(String name) {
        return new Tag(name);
    }

    /** Captures an element of any name with this content. */
    public static Markup element(String name, @Nullable Object @Nullable ... content) {
        return element(name).text(content);
    }

    /** Returns {@code text} escaped as content: {@code & < > ' " /} become references. */
    public static String escape(@Nullable String text) {
        return Html.render(h -> h.text(text));
    }
}
