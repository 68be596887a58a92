package dev.undies.data.internal;

import java.util.Collection;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives an object's text, unless that is only its identity, such as {@code Customer@14bc9384}. */
public final class OwnText {
    private static final Pattern IDENTITY = Pattern.compile("(\\[*[\\p{L}_$][\\p{L}\\p{N}_$./]*;?)@\\p{XDigit}{1,8}");

    private static final ClassValue<Boolean> OVERRIDES = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            try {
                return type.getMethod("toString").getDeclaringClass() != Object.class;
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException("Every class has toString()", e);
            }
        }
    };

    private OwnText() {}

    /** Whether the class says more of an object than its identity. */
    public static boolean exists(Class<?> type) {
        return OVERRIDES.get(type);
    }

    /** Throws {@link IllegalArgumentException} if it has no text of its own. */
    public static String of(Object value) {
        if (!OVERRIDES.get(value.getClass())) {
            throw refusal(value.getClass().getTypeName());
        } else if (value instanceof Map<?, ?> map) {
            Stream.concat(map.keySet().stream(), map.values().stream())
                    .flatMap(item -> item instanceof Collection<?> items ? items.stream() : Stream.of(item))
                    .filter(item -> item != null && !(item instanceof Map<?, ?>))
                    .forEach(OwnText::of);
        }
        String text = String.valueOf(value.toString());
        // A proxy has a toString(), which passes on what its target's gives.
        Matcher identity = text.indexOf('@') > 0 ? IDENTITY.matcher(text) : null;
        if (identity != null && identity.matches() && isClass(identity.group(1), value.getClass())) {
            throw refusal(identity.group(1));
        }
        return text;
    }

    private static boolean isClass(String name, Class<?> neighbour) {
        try {
            Class.forName(name, false, neighbour.getClassLoader());
            return true;
        } catch (ClassNotFoundException | LinkageError other) {
            return name.contains("$$Lambda");
        }
    }

    private static IllegalArgumentException refusal(String type) {
        return new IllegalArgumentException("A " + type
                + " has no text of its own. Pass a string or a number, or in a table register a converter for it.");
    }
}
