package dev.undies.markup;

import dev.undies.data.internal.OwnText;
import dev.undies.data.internal.column.Annotations;
import dev.undies.markup.internal.JsonMapping;
import java.lang.reflect.Array;
import java.time.OffsetDateTime;
import java.time.chrono.ChronoZonedDateTime;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes JSON in which nothing can end a script, an attribute or a template literal, or open a comment. */
final class Json {
    private static final int MAX_DEPTH = 256;

    /** Datastar rewrites what follows a dollar or an at sign, even inside a string. */
    private static final String UNSAFE = "<>&'`$@\u2028\u2029\uFFFE\uFFFF";

    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");
    private static final Pattern PROTOTYPE_KEY = Pattern.compile("(?<=[{,\\s])\"__proto__\"(?=\\s*:)");

    private final StringBuilder text = new StringBuilder();
    private final @Nullable Function<Object, String> mapper = JsonMapping.current();

    /** Whether a mapper would have had a say. */
    private boolean missedMapper;

    private Json() {}

    /** A value that is made before its page renders, as in a controller, is written again once the mapper is at hand. */
    static Trusted of(@Nullable Object value) {
        Json json = new Json();
        try {
            String known = json.render(value);
            return !json.missedMapper
                    ? new Trusted(known, true, null)
                    : new Trusted(known, true, () -> JsonMapping.current() == null ? known : new Json().render(value));
        } catch (IllegalArgumentException refusal) {
            if (!json.missedMapper) {
                throw refusal;
            }
            return new Trusted("", true, () -> new Json().render(value));
        }
    }

    /** In a script, the key {@code __proto__} would set the object's prototype. A computed key is an ordinary one. */
    static String asCode(String json) {
        return json.contains("__proto__") ? PROTOTYPE_KEY.matcher(json).replaceAll("[$0]") : json;
    }

    private String render(@Nullable Object value) {
        write(value, 0, null);
        return text.toString();
    }

    /** {@code holder} has the annotations of the component that holds the value. */
    private void write(@Nullable Object given, int depth, @Nullable Annotations holder) {
        if (depth > MAX_DEPTH) {
            throw new IllegalArgumentException(
                    "The JSON value is nested deeper than " + MAX_DEPTH + " levels; does it contain itself?");
        }
        Object value = given instanceof char[] ? given : Pieces.unwrap(given);
        if (value == null || value instanceof Boolean || value instanceof AtomicBoolean) {
            text.append(value);
        } else if (value instanceof String string) {
            writeString(string);
        } else if (value instanceof Number number && Annotations.isOfJdk(value.getClass())) {
            writeNumber(number);
        } else if (value instanceof AtomicReference<?> reference) {
            write(reference.get(), depth + 1, holder);
        } else if (value instanceof Map<?, ?> map) {
            text.append('{');
            map.forEach((key, entry) -> {
                String name = key == null ? "null" : textOf(key);
                if (holder == null || !holder.leaveOut(name, name)) {
                    writeMember(name, entry, depth, null);
                }
            });
            text.append('}');
        } else if (value instanceof Collection<?> items) {
            writeArray(items, depth, holder);
        } else if (value.getClass().isArray()) {
            writeArray(
                    IntStream.range(0, Array.getLength(value))
                            .mapToObj(i -> Array.get(value, i))
                            .toList(),
                    depth,
                    holder);
        } else {
            Values.checkIsValue(value);
            writeObject(value, depth, holder);
        }
    }

    private void writeObject(Object value, int depth, @Nullable Annotations holder) {
        JsonType type = JsonType.of(value);
        boolean isBare = type.isOpaque() && !type.isTree() && !(value instanceof Iterable<?>);
        missedMapper |= type.isMapped() && mapper == null;
        if (type.isMapped() && mapper != null && writeMapped(mapper, value, isBare)) {
            return;
        }
        if (type.isTree()) {
            appendSafely(value.toString(), false);
        } else if (type.standIn() != null) {
            write(JsonType.read(type.standIn(), value), depth + 1, null);
        } else if (value instanceof Record && !(value instanceof Markup)) {
            text.append('{');
            for (JsonType.Component component : type.components()) {
                if (holder == null || !holder.leaveOut(component.name(), component.jsonName())) {
                    writeMember(
                            component.jsonName(),
                            JsonType.read(component.accessor(), value),
                            depth,
                            component.annotations());
                }
            }
            text.append('}');
        } else if (value instanceof Iterable<?> items && Pieces.holdsSeveral(value)) {
            writeArray(items, depth, holder);
        } else if (value instanceof Number && NUMBER.matcher(textOf(value)).matches()) {
            appendSafely(textOf(value), false);
        } else if (holder != null && holder.choose()) {
            throw needsMapper(value, "has properties that are marked as ignored");
        } else {
            writeString(textOf(value));
        }
    }

    /** Returns false if the value is {@code bare} and the mapper has no serializer for it either. */
    private boolean writeMapped(Function<Object, String> with, Object value, boolean bare) {
        String json;
        try {
            json = with.apply(value);
        } catch (IllegalArgumentException e) {
            if (bare) {
                return false;
            }
            throw e;
        }
        if (bare && json.matches("\\{\\s*}")) {
            return false;
        }
        appendSafely(json, false);
        return true;
    }

    private void writeNumber(Number number) {
        String digits = number.toString();
        if (!Character.isDigit(digits.charAt(digits.length() - 1))) {
            throw new IllegalArgumentException("JSON has no number " + digits + "; pass null or a string instead.");
        }
        text.append(digits);
    }

    private void writeMember(String name, @Nullable Object value, int depth, @Nullable Annotations holder) {
        separate();
        writeString(name);
        text.append(':');
        write(value, depth + 1, holder);
    }

    private void writeArray(Iterable<?> items, int depth, @Nullable Annotations holder) {
        text.append('[');
        for (Object item : items) {
            separate();
            write(item, depth + 1, holder);
        }
        text.append(']');
    }

    private void separate() {
        char last = text.charAt(text.length() - 1);
        text.append(last == '{' || last == '[' ? "" : ",");
    }

    private void writeString(String value) {
        text.append('"');
        appendSafely(value, true);
        text.append('"');
    }

    /** In JSON text, the unsafe characters can stand only inside strings, where an escape means the same. */
    private void appendSafely(String value, boolean quoted) {
        value.codePoints().forEach(c -> {
            if (quoted && (c == '"' || c == '\\')) {
                text.append('\\').append((char) c);
            } else if ((quoted && c < ' ') || UNSAFE.indexOf(c) >= 0 || Character.getType(c) == Character.SURROGATE) {
                text.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                text.appendCodePoint(c);
            }
        });
    }

    /** Times take the forms that JavaScript's {@code Date} reads. */
    private static String textOf(Object value) {
        if (value instanceof ChronoZonedDateTime<?> time) {
            return textOf(time.toInstant().atOffset(time.getOffset()));
        } else if (value instanceof OffsetDateTime time && time.getOffset().getTotalSeconds() % 60 != 0) {
            return time.toInstant().toString();
        } else if (value instanceof Calendar calendar) {
            return textOf(calendar.toInstant().atZone(calendar.getTimeZone().toZoneId()));
        } else if (value instanceof Date date
                && !value.getClass().getPackageName().equals("java.sql")) {
            return date.toInstant().toString();
        } else if (value instanceof Map.Entry<?, ?> entry) {
            Stream.of(entry.getKey(), entry.getValue()).filter(Objects::nonNull).forEach(Json::textOf);
        } else if (!OwnText.exists(value.getClass())) {
            throw needsMapper(value, "has no text of its own");
        } else if (JsonType.of(value).hidesSomething()) {
            throw needsMapper(value, "has properties that are marked as ignored");
        }
        return Values.textOf(value);
    }

    private static IllegalArgumentException needsMapper(Object value, String problem) {
        return new IllegalArgumentException(
                "A " + value.getClass().getTypeName() + " " + problem
                        + ", so it has no meaning as JSON. Pass a record or a Map; in a Spring view, the application's Jackson mapper writes beans.");
    }
}
