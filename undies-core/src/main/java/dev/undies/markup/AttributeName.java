package dev.undies.markup;

import dev.undies.output.internal.Literal;

/**
 * An attribute's name, encoded, and the rule for its values.
 *
 * @param key the name in lower case
 * @param opening a space, the name, and {@code ="}
 * @param bit one of 64, by which a start tag sees cheaply that it does not have this attribute yet
 * @param watchedOn the traits of the elements on which this attribute decides what runs
 */
record AttributeName(
        String name,
        String key,
        Literal opening,
        long bit,
        AttributeKind kind,
        int watchedOn,
        BooleanForm booleans,
        boolean legalInXml) {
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
        String key = NameSyntax.asciiLowerCase(name);
        return new AttributeName(
                name,
                key,
                Literal.of(" " + name + "=\""),
                1L << ((key.hashCode() * 0x9E3779B9) >>> 26),
                AttributeKind.of(key),
                watchedOn(key),
                BooleanForm.of(key),
                NameSyntax.XML.matcher(name).matches());
    }

    boolean isWatchedOn(ElementName element) {
        return element.is(watchedOn);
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
