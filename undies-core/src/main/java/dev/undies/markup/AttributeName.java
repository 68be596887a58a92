package dev.undies.markup;

import dev.undies.output.internal.Literal;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An attribute's name, encoded, and the rule for its values.
 *
 * @param opening a space, the name, and {@code ="}
 * @param bit one of 64, by which a start tag sees cheaply that it does not have this attribute yet
 * @param takesWords whether HTML wants "true" and "false" here, and not presence and absence
 */
record AttributeName(String name, Literal opening, long bit, Kind kind, boolean takesWords, boolean legalInXml) {
    enum Kind {
        PLAIN,
        /** A URL in any vocabulary. */
        LINK,
        /** A URL only to a browser: in other XML, names such as {@code data} and {@code action} mean anything. */
        URL,
        URL_LIST,
        /** What an SVG animation writes into another attribute, which may be a link. */
        ANIMATED,
        SCRIPT,
        DOCUMENT,
        NAMESPACE,
        WHITESPACE;

        boolean mattersOnlyToBrowsers() {
            return this == URL || this == URL_LIST || this == ANIMATED || this == SCRIPT || this == DOCUMENT;
        }
    }

    private static final Set<String> URLS = NameSyntax.setOf(
            "action formaction poster cite data background manifest longdesc codebase classid lowsrc dynsrc xml:base");
    private static final Set<String> URL_LISTS = NameSyntax.setOf("srcset imagesrcset ping archive");
    private static final Set<String> ANIMATED = NameSyntax.setOf("to from by values");
    private static final Set<String> WORDS =
            NameSyntax.setOf("draggable contenteditable spellcheck writingsuggestions value content");
    private static final NameCache<AttributeName> CACHE = new NameCache<>(AttributeName::parse);

    static final AttributeName CLASS = parse("class");

    static AttributeName of(String name) {
        return CACHE.get(name);
    }

    static AttributeName parse(String name) {
        if (!NameSyntax.HTML_ATTRIBUTE.matcher(name).matches()) {
            throw new IllegalArgumentException("\"" + name + "\" is not a legal attribute name. It needs at least one "
                    + "character, and no space, control character, quote or any of < > / = &.");
        }
        String lowerCase = NameSyntax.asciiLowerCase(name);
        return new AttributeName(
                name,
                Literal.of(" " + name + "=\""),
                1L << ((lowerCase.hashCode() * 0x9E3779B9) >>> 26),
                kindOf(lowerCase),
                WORDS.contains(lowerCase) || Stream.of("aria-", "data-", "hx-").anyMatch(lowerCase::startsWith),
                NameSyntax.XML.matcher(name).matches());
    }

    private static Kind kindOf(String name) {
        if (name.equals("xmlns") || name.startsWith("xmlns:")) {
            return Kind.NAMESPACE;
        } else if (name.startsWith("on") || name.startsWith("hx-on") || name.startsWith("data-hx-on")) {
            return Kind.SCRIPT;
        } else if (name.equals("src") || NameSyntax.localPart(name).equals("href")) {
            return Kind.LINK;
        } else if (URLS.contains(name)) {
            return Kind.URL;
        } else if (URL_LISTS.contains(name)) {
            return Kind.URL_LIST;
        } else if (ANIMATED.contains(name)) {
            return Kind.ANIMATED;
        }
        return name.equals("srcdoc") ? Kind.DOCUMENT : name.equals("xml:space") ? Kind.WHITESPACE : Kind.PLAIN;
    }
}
