package dev.undies.markup.internal;

import org.jspecify.annotations.Nullable;

/** Captured markup that can give up its content, so that a table's column of links exports as their text. */
public interface Strippable {
    /**
     * Returns the content without the tags: a single value as it is, and several as their joined text. If any of it is
     * markup that is only known as text, it returns that markup instead.
     */
    @Nullable
    Object withoutTags();
}
