package dev.undies.markup;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes JSON in which nothing can end a script element or an attribute, or open a comment. */
final class Json {
    private static final int MAX_DEPTH = 256;

    private final StringBuilder text = new StringBuilder();

    private Json() {}

    static String of(@Nullable Object value) {
        Json json = new Json();
        json.write(value, 0);
        return json.text.toString();
    }

    private void write(@Nullable Object value, int depth) {
        if (depth > MAX_DEPTH) {
            throw new IllegalArgumentException(
                    "The JSON value is nested deeper than " + MAX_DEPTH + " levels; does it contain itself?");
        }
        if ((value instanceof Double || value instanceof Float) && !Double.isFinite(((Number) value).doubleValue())) {
            throw new IllegalArgumentException("JSON has no number " + value + "; pass null or a string instead.");
        } else if (value == null || Parts.isHarmless(value) || value.getClass() == BigInteger.class) {
            text.append(value);
        } else if (value instanceof Optional<?> optional) {
            write(optional.orElse(null), depth + 1);
        } else if (value instanceof Map<?, ?> map) {
            writeObject(map, depth);
        } else if (value instanceof Collection<?> items) {
            writeArray(items.toArray(), depth);
        } else if (value.getClass().isArray()) {
            writeArray(value, depth);
        } else if (value instanceof Record && !(value instanceof Markup)) {
            writeObject(components(value), depth);
        } else {
            Parts.checkIsValue(value);
            writeString(value.toString());
        }
    }

    private void writeObject(Map<?, ?> map, int depth) {
        text.append('{');
        String separator = "";
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            text.append(separator);
            writeString(String.valueOf(entry.getKey()));
            text.append(':');
            write(entry.getValue(), depth + 1);
            separator = ",";
        }
        text.append('}');
    }

    private void writeArray(Object array, int depth) {
        text.append('[');
        for (int i = 0; i < Array.getLength(array); i++) {
            text.append(i == 0 ? "" : ",");
            write(Array.get(array, i), depth + 1);
        }
        text.append(']');
    }

    private void writeString(String value) {
        text.append('"');
        value.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                text.append('\\').append((char) c);
            } else if (c < ' '
                    || "<>&'\u2028\u2029\uFFFE\uFFFF".indexOf(c) >= 0
                    || Character.getType(c) == Character.SURROGATE) {
                text.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                text.appendCodePoint(c);
            }
        });
        text.append('"');
    }

    private static Map<String, @Nullable Object> components(Object record) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            Method accessor = component.getAccessor();
            try {
                accessor.trySetAccessible();
                values.put(component.getName(), accessor.invoke(record));
            } catch (ReflectiveOperationException e) {
                throw new IllegalArgumentException(
                        "Reading " + accessor + " for JSON failed; pass a Map, or open its package to dev.undies.", e);
            }
        }
        return values;
    }
}
