package dev.undies.markup;

import dev.undies.output.internal.Literal;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * An element's name in one language, with its tags already encoded and what the writer must know about it.
 *
 * @param opening {@code <name}
 * @param start {@code <name>}
 * @param end {@code </name>}
 */
record ElementName(String name, Literal opening, Literal start, Literal end, int traits, int hash) implements Call {
    static final int VOID = 1;
    static final int SCRIPT = 1 << 1;
    static final int STYLE = 1 << 2;
    static final int DROPS_FIRST_NEWLINE = 1 << 3;
    static final int BODY = 1 << 4;

    /** Whitespace next to its tags does not show. */
    static final int BLOCK = 1 << 5;

    /** Takes no room on the page. */
    static final int INVISIBLE = 1 << 6;

    static final int KEEPS_WHITESPACE = 1 << 7;
    static final int SHOWS_IMAGE = 1 << 8;
    static final int ANIMATES = 1 << 9;
    static final int BROWSER_ROOT = 1 << 10;

    /** Its content is not parsed as HTML elements, so a script cannot move any there. */
    static final int OPAQUE = 1 << 12;

    /** A comment in it would be part of its text. */
    static final int RAW_TEXT = 1 << 13;

    static final int BASE = 1 << 14;
    static final int META = 1 << 15;

    /** An element of the page's own, which has a hyphen in its name. */
    static final int CUSTOM = 1 << 16;

    /** Its attributes can decide where the page, or its code, comes from. */
    static final int LOADS = 1 << 17;

    static final int CODE = SCRIPT | STYLE;

    /** The traits that keep an element off tapes. */
    static final int SPECIAL = VOID | CODE | DROPS_FIRST_NEWLINE | BODY | BROWSER_ROOT | RAW_TEXT;

    private static final Map<Integer, Set<String>> HTML_TRAITS = Map.of(
            VOID,
            NameSyntax.setOf("area base basefont bgsound br col embed frame hr img input keygen link meta param source "
                    + "track wbr"),
            DROPS_FIRST_NEWLINE,
            NameSyntax.setOf("pre textarea listing"),
            BODY,
            Set.of("body"),
            RAW_TEXT,
            RawMarkup.TEXT_ELEMENTS,
            OPAQUE,
            NameSyntax.setOf("title textarea script style svg math noscript template iframe xmp noembed noframes"));

    /** These also hold in XML that a browser shows. */
    private static final Map<Integer, Set<String>> BROWSER_TRAITS = Map.of(
            SCRIPT,
            Set.of("script"),
            STYLE,
            Set.of("style"),
            SHOWS_IMAGE,
            NameSyntax.setOf("img image source video link feimage input"),
            ANIMATES,
            NameSyntax.setOf("animate set"),
            BASE,
            Set.of("base"),
            META,
            Set.of("meta"),
            BLOCK,
            NameSyntax.setOf("address article aside blockquote body caption col colgroup dd details div dl dt fieldset "
                    + "figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li main menu "
                    + "nav ol optgroup option p pre search section summary table tbody td tfoot th thead tr ul"),
            INVISIBLE,
            NameSyntax.setOf("base link meta script style title"),
            KEEPS_WHITESPACE,
            NameSyntax.setOf("pre textarea listing script style title xmp text"));

    private static final NameCache<ElementName> HTML = new NameCache<>(ElementName::parseHtml);
    private static final NameCache<ElementName> XML = new NameCache<>(ElementName::parseXml);

    static ElementName html(String name) {
        return HTML.get(name);
    }

    static ElementName xml(String name) {
        return XML.get(name);
    }

    boolean is(int trait) {
        return (traits & trait) != 0;
    }

    @Override
    public String toString() {
        return "<" + name + ">";
    }

    private static ElementName parseHtml(String name) {
        check(name, NameSyntax.HTML_ELEMENT);
        String lowerCase = NameSyntax.asciiLowerCase(name);
        if (lowerCase.equals("plaintext")) {
            throw new IllegalArgumentException("<plaintext> can never be closed; use <pre>.");
        }
        return of(name, traitsOf(lowerCase, HTML_TRAITS) | traitsOf(lowerCase, BROWSER_TRAITS));
    }

    private static ElementName parseXml(String name) {
        check(name, NameSyntax.XML);
        String local = NameSyntax.asciiLowerCase(NameSyntax.localPart(name));
        return of(
                name,
                traitsOf(local, BROWSER_TRAITS) | (local.equals("svg") || local.equals("html") ? BROWSER_ROOT : 0));
    }

    private static void check(String name, Pattern syntax) {
        if (!syntax.matcher(name).matches()) {
            throw new IllegalArgumentException("\"" + name + "\" is not a legal element name. Start with a letter, "
                    + "and go on with letters, digits, '-', '_', '.' or a namespace's ':'.");
        }
    }

    private static int traitsOf(String name, Map<Integer, Set<String>> table) {
        int traits = 0;
        for (Map.Entry<Integer, Set<String>> trait : table.entrySet()) {
            traits |= trait.getValue().contains(name) ? trait.getKey() : 0;
        }
        return traits;
    }

    private static ElementName of(String name, int traits) {

        return new ElementName(
                name,
                Literal.of("<" + name),
                Literal.of("<" + name + ">"),
                Literal.of("</" + name + ">"),
                traits | ((traits & (SCRIPT | BASE | META)) != 0 ? LOADS : 0) | (name.contains("-") ? CUSTOM : 0),
                name.hashCode());
    }
}
