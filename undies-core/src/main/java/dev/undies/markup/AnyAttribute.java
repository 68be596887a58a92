package dev.undies.markup;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The written part of the generated {@link Attributes}. No method is final, so that the compiler repeats each one in that
 * public class, where reflection can reach it.
 *
 * @param <E> what each method returns, for chaining
 */
abstract sealed class AnyAttribute<E> permits Attributes {
    AnyAttribute() {}

    /**
     * Sets an attribute. The value is escaped, and a URL with an unsafe scheme becomes {@code about:invalid}.
     *
     * <ul>
     *   <li>{@code null} and an empty {@code Optional} leave the attribute out.
     *   <li>A boolean sets or omits it, except where the words are wanted: {@code aria-*}, {@code data-*}, {@code hx-*},
     *       {@code value}, {@code draggable} and the like, and everything in XML.
     *   <li>A collection is joined with spaces.
     *   <li>A map gives one attribute for each key, named {@code name-key}.
     * </ul>
     *
     * @throws IllegalArgumentException if the name is illegal, or if it is an event handler or {@code srcdoc} and the
     *     value is not {@link Tags#raw trusted}
     */
    public E attr(String name, @Nullable Object value) {
        return set(AttributeName.of(name), value);
    }

    /** Sets an attribute to its parts, joined. Null parts are skipped. */
    public E attr(String name, @Nullable Object @Nullable ... parts) {
        return setParts(AttributeName.of(name), parts);
    }

    /** Sets an attribute for each entry, in the map's order. */
    public E attrs(Map<String, ? extends @Nullable Object> attributes) {
        return setAll(attributes);
    }

    /** Sets {@code data-key}. */
    public E data(String key, @Nullable Object value) {
        return set(AttributeName.data(key), value);
    }

    /** Sets {@code aria-key}. */
    public E aria(String key, @Nullable Object value) {
        return set(AttributeName.aria(key), value);
    }

    /** Adds to the classes. Null and "" add nothing, so {@code classes(paid ? "paid" : null)} works. */
    public E classes(@Nullable String names) {
        return addClasses(names);
    }

    /** Adds each of these to the classes. */
    public E classes(@Nullable String @Nullable ... names) {
        if (names == null || names.length == 0 || names.length > 4) {
            return names == null ? addClasses(null) : classes(Arrays.asList(names));
        }
        // With no loop, the JIT need not make the array.
        return addClasses(
                names[0],
                names.length > 1 ? names[1] : null,
                names.length > 2 ? names[2] : null,
                names.length > 3 ? names[3] : null);
    }

    /** Adds each of these to the classes. */
    public E classes(Collection<? extends @Nullable String> names) {
        return addClasses(
                names.stream().filter(name -> name != null && !name.isEmpty()).collect(Collectors.joining(" ")));
    }

    abstract E set(AttributeName attribute, @Nullable Object value);

    abstract E set(AttributeName attribute, @Nullable String prefix, long number);

    abstract E setParts(AttributeName attribute, @Nullable Object @Nullable [] parts);

    abstract E setAll(Map<String, ? extends @Nullable Object> attributes);

    abstract E addClasses(@Nullable String names);

    abstract E addClasses(
            @Nullable String first, @Nullable String second, @Nullable String third, @Nullable String fourth);
}
