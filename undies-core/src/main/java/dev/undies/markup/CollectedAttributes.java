package dev.undies.markup;

import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.Output;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of a start tag that is too large to edit in the buffer. They are held as they were given, so a long
 * value is not copied, and each is found by its name.
 */
final class CollectedAttributes {
    /** {@code encoded} is the attribute as far as it was in the buffer, without its closing quote. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Entry(byte[] encoded, boolean bare, List<Object> parts) {}

    private final boolean ignoreCase;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    CollectedAttributes(boolean ignoreCase) {
        this.ignoreCase = ignoreCase;
    }

    /** Takes over an attribute as it was written, with its leading space. */
    void adopt(String name, byte[] written) {
        boolean bare = written[written.length - 1] != '"';
        entries.put(
                key(name),
                new Entry(bare ? written : Arrays.copyOf(written, written.length - 1), bare, new ArrayList<>()));
    }

    /** {@code value} is as {@link AttributeRules#resolve} returns it. */
    void set(AttributeName attribute, @Nullable Object value) {
        byte[] opening = attribute.opening().bytes();
        if (value == null) {
            entries.remove(key(attribute.name()));
        } else if (value == BooleanForm.BARE) {
            adopt(attribute.name(), Arrays.copyOf(opening, opening.length - "=\"".length()));
        } else {
            List<Object> parts =
                    new ArrayList<>(value instanceof Object[] several ? Arrays.asList(several) : List.of(value));
            parts.removeIf(""::equals);
            entries.put(key(attribute.name()), new Entry(opening, false, parts));
        }
    }

    void join(AttributeName attribute, String words) {
        Entry earlier = entries.get(key(attribute.name()));
        if (earlier == null
                || (earlier.parts.isEmpty()
                        && earlier.encoded.length <= attribute.opening().length())) {
            set(attribute, words);
        } else {
            Collections.addAll(earlier.parts, " ", words);
        }
    }

    void writeTo(Output out, Escaping escaping) {
        for (Entry entry : entries.values()) {
            out.write(entry.encoded);
            entry.parts.forEach(part -> out.writeValue(part, escaping));
            if (!entry.bare) {
                out.write('"');
            }
        }
    }

    private String key(String name) {
        return ignoreCase ? NameSyntax.asciiLowerCase(name) : name;
    }
}
