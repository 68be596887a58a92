package dev.undies.markup;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What a map means as an attribute's value: JSON, declarations of a style, or an attribute for each key. */
final class AttributeMaps {
    private static final int MAX_DEPTH = 256;

    private AttributeMaps() {}

    /** Calls {@code set} for each attribute that the map gives, with a value that is no map. */
    static void expand(
            AttributeName attribute,
            Map<?, ?> map,
            boolean forBrowser,
            BiConsumer<AttributeName, @Nullable Object> set) {
        expand(attribute, map, forBrowser, set, 0);
    }

    /** A copy that later changes to the map cannot reach. */
    static Object snapshot(AttributeName attribute, Map<?, ?> map) {
        return snapshot(attribute.key(), map, 0);
    }

    private static void expand(
            AttributeName attribute,
            Map<?, ?> map,
            boolean forBrowser,
            BiConsumer<AttributeName, @Nullable Object> set,
            int depth) {
        checkDepth(attribute.key(), depth);
        if (takesJson(attribute.key())) {
            set.accept(attribute, Tags.json(map));
        } else if (forBrowser && attribute.key().equals("style")) {
            set.accept(attribute, Declarations.of(map));
        } else {
            map.forEach((key, entry) -> {
                AttributeName name = AttributeName.of(attribute.name() + "-" + textOf(key));
                if (Pieces.unwrap(entry) instanceof Map<?, ?> inner) {
                    expand(name, inner, forBrowser, set, depth + 1);
                } else {
                    set.accept(name, entry);
                }
            });
        }
    }

    private static Object snapshot(String name, Map<?, ?> map, int depth) {
        checkDepth(name, depth);
        if (takesJson(name)) {
            return Tags.json(map);
        }
        Map<String, @Nullable Object> copy = new LinkedHashMap<>();
        map.forEach((key, entry) -> copy.put(
                textOf(key),
                Pieces.unwrap(entry) instanceof Map<?, ?> inner
                        ? snapshot(name + "-" + NameSyntax.asciiLowerCase(textOf(key)), inner, depth + 1)
                        : Values.snapshot(entry)));
        return copy;
    }

    private static boolean takesJson(String name) {
        return name.equals("x-data") || AttributeKind.of(name) == AttributeKind.HTMX_JSON;
    }

    private static String textOf(@Nullable Object key) {
        return key == null ? "null" : Values.fixed(key).toString();
    }

    private static void checkDepth(String name, int depth) {
        if (depth > MAX_DEPTH) {
            throw new IllegalArgumentException("The map for " + name.substring(0, name.indexOf('-', 1))
                    + " is nested deeper than " + MAX_DEPTH + " levels; does it contain itself?");
        }
    }
}
