package dev.undies.markup;

import dev.undies.markup.internal.Urls;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Decides which URLs an attribute may hold, and logs those that it may not. */
final class UrlRules {
    private static final int MOST_LOGGED = 1000;
    private static final Set<String> LOGGED = ConcurrentHashMap.newKeySet();

    /** Enough of a URL to tell its scheme and a data URL's type. */
    private static final int HEAD = 256;

    private static final Pattern EMPTY_DOCUMENT = Pattern.compile("(?i)about:blank([#?].*)?|data:, *");
    private static final Pattern ACTIVE_DATA = Pattern.compile("(?i)data:[^,]*(html|xml|xsl|script)");

    /** A source of a set ends at whitespace, and its descriptors at a comma. */
    private static final Pattern SOURCE = Pattern.compile("[\\s,]*+(\\S++)(?:(?<!,)[^,]*+)?");

    private static final Pattern WORD = Pattern.compile("(\\S+)");
    private static final Pattern ANIMATION_STEP = Pattern.compile("([^;]+)");

    private final Set<String> addedSchemes;
    private final Namespaces namespaces;

    UrlRules(Set<String> addedSchemes, Namespaces namespaces) {
        this.addedSchemes = addedSchemes;
        this.namespaces = namespaces;
    }

    boolean allow(ElementName element, AttributeName attribute, List<Object> parts) {
        if (AttributeRules.areTrusted(parts)
                || (attribute.kind() != AttributeKind.LINK && !namespaces.isNearBrowser())) {
            return true;
        }
        return switch (attribute.kind()) {
            case URL_LIST -> allowEach(attribute.key().endsWith("srcset") ? SOURCE : WORD, element, attribute, parts);
            case ANIMATED -> !element.is(ElementName.ANIMATES) || allowEach(ANIMATION_STEP, element, attribute, parts);
            default ->
                (AttributeRules.isRaw(parts.get(0))
                                && Urls.fixesHarmlessScheme(parts.get(0).toString()))
                        || allow(element, attribute, head(parts));
        };
    }

    /** Whether the URL stays on the page's origin, or on one that trusted text has named in full. */
    static boolean hasKnownOrigin(List<Object> parts) {
        String url = head(parts).replace('\\', '/');
        return AttributeRules.areTrusted(parts)
                || (Urls.scheme(url) == null && !url.startsWith("//"))
                || (AttributeRules.isRaw(parts.get(0))
                        && parts.get(0).toString().matches("(?is)(https?:)?//[^/]+/.*"));
    }

    /** The start of the URL as a browser reads it: without leading spaces, and without tabs and line breaks. */
    static String head(List<Object> parts) {
        StringBuilder head = new StringBuilder();
        for (Object part : parts) {
            String text = part.toString();
            for (int i = 0; i < text.length() && head.length() < HEAD; i++) {
                char c = text.charAt(i);
                if (c > ' ' || !(head.isEmpty() || c == '\t' || c == '\n' || c == '\r')) {
                    head.append(c);
                }
            }
        }
        return head.toString();
    }

    private boolean allowEach(Pattern item, ElementName element, AttributeName attribute, List<Object> parts) {
        return item.matcher(AttributeRules.join(parts))
                .results()
                .allMatch(url -> allow(element, attribute, head(List.of(url.group(1)))));
    }

    private boolean allow(ElementName element, AttributeName attribute, String url) {
        String scheme = Urls.scheme(url);
        if (scheme == null || addedSchemes.contains(scheme) || isHarmless(element, attribute, scheme, url)) {
            return true;
        }
        if (LOGGED.size() < MOST_LOGGED && LOGGED.add(element + attribute.key() + " " + scheme)) {
            System.getLogger("dev.undies.markup")
                    .log(
                            System.Logger.Level.WARNING,
                            "The URL \""
                                    + url.substring(0, Math.min(url.length(), 100))
                                            .replaceAll("\\p{Cc}", "?") + "\" in " + attribute.name()
                                    + " of " + element + " became " + Urls.INVALID
                                    + ". If it is harmless, add its scheme to the option urlSchemes, "
                                    + "or wrap your own URL in raw(…). More of this scheme in this place are not logged.");
        }
        return false;
    }

    private boolean isHarmless(ElementName element, AttributeName attribute, String scheme, String url) {
        if (attribute.key().equals("data") && element.is(ElementName.CUSTOM)) {
            return true;
        } else if (namespaces.of(element) == Namespaces.Vocabulary.OTHER
                || (element.is(ElementName.CUSTOM) && attribute.kind() == AttributeKind.URL)) {
            // No browser follows these, but what reads them may pass them on to one.
            return Urls.fixesHarmlessScheme(url)
                    || (scheme.equals("data") && !ACTIVE_DATA.matcher(url).lookingAt());
        }
        boolean image = attribute.key().equals("background")
                || (element.is(ElementName.SHOWS_IMAGE | ElementName.CUSTOM)
                        && !attribute.key().equals("formaction"));
        return Urls.isSafe(url, image)
                || (image && scheme.equals("cid"))
                || EMPTY_DOCUMENT.matcher(url).matches();
    }
}
