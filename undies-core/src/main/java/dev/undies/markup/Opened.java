package dev.undies.markup;

import org.jspecify.annotations.Nullable;

/** An element that a tape has opened and not yet ended, linked to the one around it. */
record Opened(@Nullable Opened outer, ElementName element, boolean block) {
    int depth() {
        return outer == null ? 1 : outer.depth() + 1;
    }
}
