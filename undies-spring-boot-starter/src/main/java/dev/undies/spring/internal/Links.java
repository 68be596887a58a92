package dev.undies.spring.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.web.util.UriComponentsBuilder;

/** Builds URLs. */
public final class Links {
    private static final boolean HAS_WEB =
            ClassUtils.isPresent("org.springframework.web.util.UriComponentsBuilder", Links.class.getClassLoader());
    private static final Pattern VARIABLE_OR_ILLEGAL = Pattern.compile("\\{[^{}]+}|[^-\\w.~!$&'()*+,;=:@/?#]");

    private Links() {}

    public static String expand(String template, @Nullable Object... values) {
        return HAS_WEB
                ? UriComponentsBuilder.fromUriString(template)
                        .encode()
                        .buildAndExpand(values)
                        .toUriString()
                : expandWithoutSpringWeb(template, values);
    }

    static String expandWithoutSpringWeb(String template, @Nullable Object... values) {
        Iterator<@Nullable Object> next =
                Arrays.<@Nullable Object>asList(values).iterator();
        return VARIABLE_OR_ILLEGAL.matcher(template).replaceAll(found -> {
            boolean variable = found.group().length() > 2;
            if (variable && !next.hasNext()) {
                throw new IllegalArgumentException(
                        "The URL " + template + " has no value for " + found.group() + "; pass one.");
            }
            return encode(variable ? Objects.toString(next.next(), "") : found.group());
        });
    }

    /** The path and the raw query, in which the parameters of these names are replaced where they stood. */
    public static String changed(String path, @Nullable String query, Map<String, @Nullable Object> changes) {
        Map<String, @Nullable Object> left = new LinkedHashMap<>(changes);
        List<String> pairs = new ArrayList<>();
        for (String pair : Objects.toString(query, "").split("&", -1)) {
            String name = decode(pair.split("=", 2)[0]);
            if (changes.containsKey(name)) {
                add(pairs, name, left.remove(name));
            } else if (!pair.isEmpty()) {
                pairs.add(pair);
            }
        }
        left.forEach((name, value) -> add(pairs, name, value));
        // Two slashes would name a host, and a browser reads a backslash as a slash.
        return path.replaceAll("(?i);jsessionid=[^/;]*", "").replaceFirst("^[/\\\\]+", "/")
                + (pairs.isEmpty() ? "" : "?" + String.join("&", pairs));
    }

    private static void add(List<String> pairs, String name, @Nullable Object value) {
        if (value instanceof Collection<?> items) {
            items.forEach(item -> add(pairs, name, item));
        } else if (value instanceof Object[] items) {
            add(pairs, name, Arrays.asList(items));
        } else if (value instanceof Optional<?> optional) {
            add(pairs, name, optional.orElse(null));
        } else if (value != null) {
            pairs.add(encode(name) + "="
                    + encode(value instanceof Enum<?> constant ? constant.name() : value.toString()));
        }
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A")
                .replace("%7E", "~");
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException malformed) {
            return text;
        }
    }
}
