package dev.undies.demo.convert;

import dev.undies.Action;
import dev.undies.markup.Element;
import dev.undies.markup.Html;
import dev.undies.markup.Tags;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the builder's calls for a start tag. It asks the builder itself, so that it knows the same names and rules. */
final class Calls {
    private static final Set<String> ELEMENTS =
            names(Html.class, method -> method.getReturnType() == Element.class && method.getParameterCount() == 0);
    private static final Set<String> FLAGS = names(
            Element.class,
            method -> method.getParameterCount() == 0 && method.getReturnType().isAssignableFrom(Element.class));
    private static final Set<String> VALUED = names(
            Element.class,
            method -> Arrays.equals(method.getParameterTypes(), new Class<?>[] {Object.class})
                    && method.getReturnType().isAssignableFrom(Element.class));
    private static final Map<String, String> RENAMED = Map.of("for", "forId", "http-equiv", "httpEquiv");

    private Calls() {}

    static boolean hasMethod(String element) {
        return ELEMENTS.contains(element);
    }

    static boolean isLegal(String element) {
        return rendered(h -> h.element(element)) != null;
    }

    /** Such as {@code .href("/")}; null if the builder refuses the name. */
    static @Nullable String attribute(String element, String name, String value) {
        String trusted = rendered(h -> h.element(element).attr(name, Tags.raw(value)));
        if (trusted == null) {
            return null;
        }
        // The author of a page is trusted, so code and unusual URLs are marked as such.
        boolean plain = trusted.equals(rendered(h -> h.element(element).attr(name, value)));
        String argument = plain ? JavaText.literal(value) : "raw(" + JavaText.literal(value) + ")";
        if (name.equals("class") && !value.isBlank()) {
            return ".classes(" + JavaText.literal(value.strip().replaceAll("\\s+", " ")) + ")";
        } else if (FLAGS.contains(name) && (value.isEmpty() || value.equalsIgnoreCase(name))) {
            return "." + name + "()";
        } else if (RENAMED.containsKey(name) || (VALUED.contains(name) && !RENAMED.containsValue(name))) {
            return "." + RENAMED.getOrDefault(name, name) + "(" + argument + ")";
        } else if (name.matches("(data|aria)-.+")) {
            return "." + name.substring(0, 4) + "(" + JavaText.literal(name.substring(5)) + ", " + argument + ")";
        }
        return ".attr(" + JavaText.literal(name) + ", " + argument + ")";
    }

    private static @Nullable String rendered(Action<Html, RuntimeException> source) {
        try {
            return Html.render(source);
        } catch (IllegalArgumentException refused) {
            return null;
        }
    }

    private static Set<String> names(Class<?> type, Predicate<Method> wanted) {
        return Stream.of(type.getMethods()).filter(wanted).map(Method::getName).collect(Collectors.toUnmodifiableSet());
    }
}
