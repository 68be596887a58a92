package dev.undies.markup;

import dev.undies.markup.internal.Urls;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns an attribute's value into what is written, and keeps users' text in it from becoming script. */
final class AttributeRules {
    private final MarkupWriter writer;
    private final Namespaces namespaces;
    private final Options options;
    private final @Nullable StrictRules strict;

    /** An attribute that went unchecked because no browser namespace was in force. */
    private @Nullable AttributeName unchecked;

    private ScriptType scriptType = ScriptType.CODE;
    private boolean keepsWhitespace;

    /** The start tag that the three fields above are about. */
    private int notedTicket;

    AttributeRules(MarkupWriter writer, Namespaces namespaces, Options options) {
        this.writer = writer;
        this.namespaces = namespaces;
        this.options = options;
        strict = options.values.strict ? new StrictRules() : null;
    }

    boolean isStrict() {
        return strict != null;
    }

    boolean isForBrowser() {
        return namespaces.isNearBrowser();
    }

    ScriptType scriptTypeOf(int ticket) {
        return ticket == notedTicket ? scriptType : ScriptType.CODE;
    }

    /** Whether that tag has {@code xml:space="preserve"}. */
    boolean keepsWhitespace(int ticket) {
        return ticket == notedTicket && keepsWhitespace;
    }

    /** Whether any value with this start is allowed. */
    private boolean needsOnlyEscaping(ElementName element, AttributeName attribute, String start) {
        AttributeKind kind = attribute.kind();
        return !attribute.isWatchedOn(element)
                && (kind == AttributeKind.PLAIN
                        || (kind == AttributeKind.LINK && Urls.startsSafely(start))
                        || (strict == null && kind.mattersOnlyWhenStrict()));
    }

    /** Returns null for no attribute, {@link BooleanForm#BARE}, or what to write: a string or number, or an array of them. */
    @Nullable
    Object resolve(ElementName element, int ticket, AttributeName attribute, @Nullable Object value) {
        if ((value instanceof String text && needsOnlyEscaping(element, attribute, text))
                || (value instanceof Object[] parts && areSimple(element, attribute, parts))) {
            return value;
        }
        if (ticket != notedTicket) {
            notedTicket = ticket;
            unchecked = null;
            scriptType = ScriptType.CODE;
            keepsWhitespace = false;
        }
        if (element.is(ElementName.SCRIPT) && attribute.key().equals("type")) {
            scriptType = ScriptType.CODE;
        }
        if (element.is(ElementName.SCRIPT) && attribute.key().equals("type") && value instanceof String type) {
            scriptType = ScriptType.of(type);
            return type;
        } else if (value instanceof Trusted trusted && !trusted.json() && takesAnyTrustedText(element, attribute)) {
            return trusted.known();
        } else if (value instanceof Boolean flag && writer.html) {
            return attribute.booleans().say(flag, element);
        } else if (value == null || Values.isHarmless(value)) {
            return value;
        }
        List<Object> parts = new ArrayList<>();
        // Captured text is not markup here, and would otherwise be escaped twice. In srcdoc it is a document.
        if (attribute.kind() == AttributeKind.DOCUMENT) {
            Pieces.each(value, piece -> parts.add(Values.fixed(piece)));
        } else {
            Pieces.eachUncaptured(value, piece -> parts.add(Values.fixed(piece)));
        }
        if (parts.isEmpty()) {
            return value instanceof Markup ? "" : null;
        }
        return allow(element, attribute, parts) ? render(attribute, parts) : Urls.INVALID;
    }

    /** JSON does not count: a browser percent-decodes a URL, which undoes JSON's quoting. */
    static boolean areTrusted(List<Object> parts) {
        return parts.stream().allMatch(part -> isRaw(part) || Values.isHarmless(part));
    }

    static boolean areCode(List<Object> parts) {
        return parts.stream().allMatch(part -> part instanceof Trusted || Values.isHarmless(part));
    }

    static boolean isRaw(Object part) {
        return part instanceof Trusted trusted && !trusted.json();
    }

    static String join(List<Object> parts) {
        return parts.size() == 1
                ? parts.get(0).toString()
                : parts.stream().map(Object::toString).collect(Collectors.joining());
    }

    private static boolean takesAnyTrustedText(ElementName element, AttributeName attribute) {
        return attribute.kind() != AttributeKind.NAMESPACE
                && attribute.kind() != AttributeKind.WHITESPACE
                && !attribute.isWatchedOn(element);
    }

    private boolean areSimple(ElementName element, AttributeName attribute, Object[] parts) {
        for (Object part : parts) {
            if (part == null || !(part instanceof String || Values.isHarmless(part))) {
                return false;
            }
        }
        return parts.length > 0 && parts[0] instanceof String start && needsOnlyEscaping(element, attribute, start);
    }

    /** Returns false for a URL that must be replaced, and throws for code that is not trusted. */
    private boolean allow(ElementName element, AttributeName attribute, List<Object> parts) {
        if (!isForBrowser() && attribute.kind().mattersOnlyToBrowsers() && !areTrusted(parts)) {
            unchecked = attribute;
        }
        if (strict != null && isForBrowser()) {
            strict.check(element, notedTicket, attribute, parts);
        }
        switch (attribute.kind()) {
            case LINK, URL, URL_LIST, ANIMATED -> {
                return new UrlRules(options.values.urlSchemes, namespaces).allow(element, attribute, parts);
            }
            case SCRIPT -> demandTrust(element, attribute, areCode(parts));
            case DOCUMENT -> demandTrust(element, attribute, parts.stream().allMatch(Markup.class::isInstance));
            case NAMESPACE -> declare(element, attribute, join(parts));
            case WHITESPACE -> keepsWhitespace = join(parts).equals("preserve");
            default -> {
                if (element.is(ElementName.SCRIPT) && attribute.key().equals("type")) {
                    scriptType = ScriptType.of(join(parts));
                }
            }
        }
        return true;
    }

    private void declare(ElementName element, AttributeName attribute, String uri) {
        writer.declareNamespace(attribute, uri);
        if (unchecked != null && isForBrowser()) {
            throw new IllegalStateException("The namespace of " + element + " makes its attribute " + unchecked.name()
                    + " subject to a browser's rules. Declare the namespace first.");
        }
    }

    /** Markup is rendered now, since a failure in the middle of the attribute could not be undone. */
    private Object[] render(AttributeName attribute, List<Object> parts) {
        boolean code = attribute.kind() == AttributeKind.SCRIPT
                || attribute.kind() == AttributeKind.EXPRESSION
                || (attribute.kind() == AttributeKind.HTMX_JSON
                        && isRaw(parts.get(0))
                        && parts.get(0).toString().strip().startsWith("j"));
        Object[] rendered = parts.toArray();
        for (int i = 0; i < rendered.length; i++) {
            if (rendered[i] instanceof Trusted trusted) {
                rendered[i] = code ? trusted.code() : trusted.text();
            } else if (rendered[i] instanceof Markup markup) {
                // Always as HTML: as XML, which toString() may choose, it would escape the rules for scripts.
                rendered[i] = Html.render(options.rulesAlone(), h -> h.text(markup));
            }
        }
        return rendered;
    }

    private void demandTrust(ElementName element, AttributeName attribute, boolean trusted) {
        if (isForBrowser() && !trusted) {
            throw new IllegalArgumentException("The attribute " + attribute.name() + " of " + element + " holds code, "
                    + "so it takes only trusted values. Wrap your own code in raw(…), and pass data as json(…).");
        }
    }
}
