package dev.undies.markup;

import dev.undies.output.internal.Escaping;

/** The escaping of each context. */
final class Escapes {
    private static final String REPLACEMENT = "\uFFFD";

    static final Escaping RAW = Escaping.NONE.with('\0', REPLACEMENT);
    static final Escaping XML_RAW = Escaping.NONE.withNonXml(c -> REPLACEMENT);

    static final Escaping HTML_ATTRIBUTE = withEntities(RAW);
    static final Escaping HTML_TEXT = HTML_ATTRIBUTE.with('/', "&#x2F;");

    // An XML parser turns CR into LF, and in attributes tab, CR and LF into spaces.
    static final Escaping XML_TEXT = withEntities(XML_RAW).with('/', "&#x2F;").with('\r', "&#13;");
    static final Escaping XML_ATTRIBUTE =
            withEntities(XML_RAW).with('\t', "&#9;").with('\n', "&#10;").with('\r', "&#13;");

    /** Inside noscript, textarea and the like a comment is no comment, and an end tag in it would count. */
    static final Escaping HTML_COMMENT = RAW.with('<', "&lt;").with('>', "&gt;");

    private Escapes() {}

    static Escaping raw(boolean html) {
        return html ? RAW : XML_RAW;
    }

    static Escaping text(boolean html) {
        return html ? HTML_TEXT : XML_TEXT;
    }

    static Escaping attribute(boolean html) {
        return html ? HTML_ATTRIBUTE : XML_ATTRIBUTE;
    }

    private static Escaping withEntities(Escaping base) {
        return base.with('&', "&amp;")
                .with('<', "&lt;")
                .with('>', "&gt;")
                .with('\'', "&#x27;")
                .with('"', "&quot;");
    }
}
