package dev.undies.markup;

import dev.undies.markup.internal.Urls;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Keeps users' text in an attribute from becoming script. */
final class AttributeRules {
    private static final List<Object> INVALID = List.of(Urls.INVALID);
    private static final Pattern LIST_SEPARATOR = Pattern.compile("[\\s,]+");
    private static final Set<String> BROWSER_NAMESPACES =
            Set.of("http://www.w3.org/1999/xhtml", "http://www.w3.org/2000/svg", "http://www.w3.org/1998/Math/MathML");

    private final Runnable onBrowserNamespace;
    private boolean forBrowser;

    /** An attribute that went unchecked because no browser namespace was in force, and the ticket of its tag. */
    private @Nullable AttributeName unchecked;

    private int uncheckedTicket;

    AttributeRules(boolean forBrowser, Runnable onBrowserNamespace) {
        this.forBrowser = forBrowser;
        this.onBrowserNamespace = onBrowserNamespace;
    }

    /** True for HTML, and for XML inside an element that declares XHTML, SVG or MathML. */
    boolean isForBrowser() {
        return forBrowser;
    }

    void setForBrowser(boolean forBrowser) {
        this.forBrowser = forBrowser;
    }

    /** Returns the parts to write, each of them text or a number. */
    List<Object> apply(ElementName element, int ticket, AttributeName attribute, List<Object> given) {
        // Captured text is not markup here, and would otherwise be escaped twice. In srcdoc it is a document.
        List<Object> parts = attribute.kind() == AttributeName.Kind.DOCUMENT ? given : Parts.uncapture(given);
        if (!forBrowser && attribute.kind().mattersOnlyToBrowsers() && !areTrusted(parts)) {
            unchecked = attribute;
            uncheckedTicket = ticket;
        }
        boolean image = element.is(ElementName.SHOWS_IMAGE) && !attribute.name().equalsIgnoreCase("formaction");
        boolean allowed = switch (attribute.kind()) {
            case LINK -> isAllowedUrl(parts, image);
            case URL -> !forBrowser || isAllowedUrl(parts, image);
            case URL_LIST -> !forBrowser || areTrusted(parts) || areSafe(LIST_SEPARATOR, parts, image);
            case ANIMATED ->
                !forBrowser
                        || !element.is(ElementName.ANIMATES)
                        || areTrusted(parts)
                        || areSafe(Pattern.compile(";"), parts, false);
            case SCRIPT -> demandTrust(element, attribute, areCode(parts));
            case DOCUMENT -> demandTrust(element, attribute, parts.stream().allMatch(Markup.class::isInstance));
            case NAMESPACE -> {
                if (!forBrowser && BROWSER_NAMESPACES.contains(join(parts))) {
                    enterBrowserNamespace(element, ticket);
                }
                yield true;
            }
            case PLAIN, WHITESPACE -> true;
        };
        // Captured markup is rendered now, since a failure in the middle of the attribute could not be undone.
        return allowed
                ? parts.stream()
                        .map(part -> part instanceof Markup markup ? textOf(markup) : part)
                        .toList()
                : INVALID;
    }

    private void enterBrowserNamespace(ElementName element, int ticket) {
        if (unchecked != null && uncheckedTicket == ticket) {
            throw new IllegalStateException("The namespace of " + element + " makes its attribute " + unchecked.name()
                    + " subject to a browser's rules. Declare the namespace first.");
        }
        forBrowser = true;
        onBrowserNamespace.run();
    }

    /** Always as HTML: as XML, which {@code toString()} may choose, it would escape the rules for scripts. */
    private static String textOf(Markup markup) {
        return markup instanceof Trusted trusted ? trusted.text() : Html.render(h -> h.text(markup));
    }

    private boolean demandTrust(ElementName element, AttributeName attribute, boolean trusted) {
        if (forBrowser && !trusted) {
            throw new IllegalArgumentException("The attribute " + attribute.name() + " of " + element + " holds code, "
                    + "so it takes only trusted values. Wrap your own code in raw(…), and pass data as json(…).");
        }
        return true;
    }

    private static boolean isAllowedUrl(List<Object> parts, boolean image) {
        return areTrusted(parts)
                || Urls.isSafe(join(parts), image)
                || (isRaw(parts.get(0)) && Urls.fixesHarmlessScheme(parts.get(0).toString()));
    }

    private static boolean areSafe(Pattern separator, List<Object> parts, boolean image) {
        // The comma goes back on, because it is also what ends the type of a data URL.
        return separator.splitAsStream(join(parts)).allMatch(url -> Urls.isSafe(url + ",", image));
    }

    /** JSON does not count: a browser percent-decodes a URL, which undoes JSON's quoting. */
    private static boolean areTrusted(List<Object> parts) {
        return parts.stream().allMatch(part -> isRaw(part) || Parts.isHarmless(part));
    }

    private static boolean areCode(List<Object> parts) {
        return parts.stream().allMatch(part -> part instanceof Trusted || Parts.isHarmless(part));
    }

    private static boolean isRaw(Object part) {
        return part instanceof Trusted trusted && !trusted.json();
    }

    private static String join(List<Object> parts) {
        return parts.stream().map(Object::toString).collect(Collectors.joining());
    }
}
