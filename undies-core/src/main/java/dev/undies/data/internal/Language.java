package dev.undies.data.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.undies.data.Converters;
import dev.undies.data.internal.format.LocalFormats;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The language of one document.
 *
 * @param locale null if none was chosen, and then only headers are looked up
 */
public record Language(@Nullable Locale locale, Function<String, @Nullable String> messages) {
    public static final Language NONE = new Language(null, code -> null);

    public Language in(Locale chosen) {
        return new Language(requireNonNull(chosen, "locale"), messages);
    }

    public Language with(Function<String, @Nullable String> chosen) {
        return new Language(locale, requireNonNull(chosen, "messages"));
    }

    public LocalFormats formats() {
        return locale == null ? LocalFormats.NEUTRAL : LocalFormats.of(locale);
    }

    public String total() {
        return word("undies.total", Words::total);
    }

    public String of(boolean value) {
        return word("undies." + value, value ? Words::yes : Words::no);
    }

    String find(@Nullable String code, String otherwise) {
        return code == null ? otherwise : requireNonNullElse(messages.apply(code), otherwise);
    }

    /** The converters, and after them the messages of enums. The result remembers those, so it is for one document. */
    public Converters after(Converters converters) {
        if (locale == null) {
            return converters;
        }
        IdentityHashMap<Object, Object> known = new IdentityHashMap<>();
        return Converters.NONE.add(Object.class, value -> {
            Object converted = converters.convert(value);
            return converted instanceof Enum<?> constant
                    ? known.computeIfAbsent(constant, unused -> requireNonNullElse(textOf(constant), constant))
                    : converted;
        });
    }

    /** The constant's message, by its class's full name or else by its simple one. */
    public @Nullable String textOf(Enum<?> constant) {
        Class<?> type = constant.getDeclaringClass();
        String text =
                messages.apply(requireNonNullElse(type.getCanonicalName(), type.getName()) + "." + constant.name());
        return text != null ? text : messages.apply(type.getSimpleName() + "." + constant.name());
    }

    private String word(String code, Function<Words, String> usual) {
        return locale == null ? usual.apply(Words.of(Locale.ROOT)) : find(code, usual.apply(Words.of(locale)));
    }
}
