package dev.undies.markup;

import dev.undies.output.internal.Literal;

/**
 * An attribute's name, encoded, and the rule for its values.
 *
 * @param key the name in lower case
 * @param opening a space, the name, and {@code ="}
 * @param hash of the key
 * @param bits four of 64, by which a start tag sees cheaply that it does not have this attribute yet
 * @param watchedOn the traits of the elements on which this attribute decides what runs
 * @param cautions the traits of elements, and the states of a document below, in which its values need more than
 *     escaping and a look at a URL's start
 */
record AttributeName(
        String name,
        String key,
        Literal opening,
        int hash,
        long bits,
        AttributeKind kind,
        int watchedOn,
        int cautions,
        boolean holdsUrl,
        BooleanForm booleans,
        boolean legalInXml)
        implements Call {
    // These lie above the traits of elements.
    static final int ANYWHERE = 1 << 30;
    static final int IN_XML = 1 << 29;
    static final int WHEN_STRICT = 1 << 28;

    private static final NameCache<AttributeName> CACHE = new NameCache<>(AttributeName::parse);
    private static final NameCache<AttributeName> DATA = new NameCache<>(key -> of("data-" + key));
    private static final NameCache<AttributeName> ARIA = new NameCache<>(key -> of("aria-" + key));

    static final AttributeName CLASS = of("class");

    static AttributeName of(String name) {
        return CACHE.get(name);
    }

    static AttributeName data(String key) {
        return DATA.get(String.valueOf(key));
    }

    static AttributeName aria(String key) {
        return ARIA.get(String.valueOf(key));
    }

    private static AttributeName parse(String name) {
        if (!NameSyntax.HTML_ATTRIBUTE.matcher(name).matches()) {
            throw new IllegalArgumentException("\"" + name + "\" is not a legal attribute name. It needs at least one "
                    + "character, and no space, control character, quote or any of < > / = &.");
        }
        String key = NameSyntax.asciiLowerCase(name);
        long mixed = key.hashCode() * 0x9E37_79B9_7F4A_7C15L;
        AttributeKind kind = AttributeKind.of(key);
        boolean legalInXml = NameSyntax.XML.matcher(name).matches();
        return new AttributeName(
                name,
                key,
                Literal.of(" " + name + "=\""),
                key.hashCode(),
                1L << (mixed >>> 58) | 1L << (mixed >>> 52) | 1L << (mixed >>> 46) | 1L << (mixed >>> 40),
                kind,
                watchedOn(key),
                cautions(key, kind) | (legalInXml ? 0 : IN_XML),
                kind == AttributeKind.LINK || kind == AttributeKind.URL,
                BooleanForm.of(key),
                legalInXml);
    }

    /** Whether a tag with these bits lacks this attribute. False may be wrong, but true never is. */
    boolean isNewAmong(long attributeBits) {
        return (~attributeBits & bits) != 0;
    }

    /** Whether no rule applies but that for the start of a URL, in a document with these cautions. */
    boolean isPlainOn(ElementName element, int standing) {
        int heeded = (standing & WHEN_STRICT) != 0 ? element.traits() : element.traits() & ~ElementName.LOADS;
        return (cautions & (standing | heeded)) == 0;
    }

    boolean isWatchedOn(ElementName element) {
        return element.is(watchedOn);
    }

    private static int cautions(String key, AttributeKind kind) {
        int byName = (key.equals("type") ? ElementName.SCRIPT : 0) | (watchedOn(key) != 0 ? ElementName.LOADS : 0);
        return byName
                | switch (kind) {
                    case PLAIN, LINK -> 0;
                    case URL, NAMESPACE -> IN_XML;
                    case ANIMATED -> IN_XML | ElementName.ANIMATES;
                    case EXPRESSION, HTMX_JSON, HTMX_TRIGGER, HTMX_URL -> WHEN_STRICT;
                    case URL_LIST, SCRIPT, DOCUMENT, WHITESPACE -> ANYWHERE;
                };
    }

    private static int watchedOn(String key) {
        return switch (NameSyntax.localPart(key)) {
            case "type", "src" -> ElementName.SCRIPT;
            case "href" -> ElementName.SCRIPT | ElementName.BASE;
            case "content", "http-equiv" -> ElementName.META;
            default -> 0;
        };
    }
}
