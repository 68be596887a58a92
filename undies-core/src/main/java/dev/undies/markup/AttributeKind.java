package dev.undies.markup;

import java.util.regex.Pattern;

/** What a browser, or a library on the page, makes of an attribute's value. */
enum AttributeKind {
    PLAIN,
    /** A URL in any vocabulary. */
    LINK,
    /** A URL only to a browser, and only on some elements: elsewhere, {@code data} and {@code action} mean anything. */
    URL,
    URL_LIST,
    /** What an SVG animation writes into another attribute, which may be a link. */
    ANIMATED,
    SCRIPT,
    DOCUMENT,
    /** Code to Alpine, Vue, Datastar and their kin, and plain text without them. */
    EXPRESSION,
    /** JSON to htmx, unless it starts with {@code js:}. */
    HTMX_JSON,
    /** A list of events to htmx, with code in square brackets. */
    HTMX_TRIGGER,
    /** A URL from which htmx takes markup, scripts and all. */
    HTMX_URL,
    NAMESPACE,
    WHITESPACE;

    /** Browsers keep adding events, so a name that starts with "on" is a handler unless it is known to be a word. */
    private static final Pattern WORD_WITH_ON =
            Pattern.compile("on(|[-_].*|e|e[-_\\d].*|es|e(way|time|off|shot|line|of|click|page|self|sided).*|us|yx"
                    + "|(ly|line|ce|board|going|ion|set|site|shore|stage|tolog|ward|hand|hold|time(?![a-z])|top|screen(?![a-z])"
                    + "|sale|call|air|prem|demand|duty|vacation|colog|omat).*)");

    private static final Pattern LIBRARY_CODE = Pattern.compile(
            "[@:#.].+|_|data-script|(data-)?(v-.+|ng-.+|hx-vars)"
                    + "|(data-)?x-(data|init|show|bind|on|text|html|model|modelable|for|effect|if|id|trap|intersect|resize|anchor|sort|mask:dynamic)([:.].*)?"
                    + "|data-(star-)?(on|signals|computed|class|attr|style|bind)([-:.].*|__.*)?"
                    + "|data-(star-)?(text|show|effect|init|intersects|animate|replace-url|custom-validity|view-transition)([:.].*|__.*)?");

    private static final Pattern HTMX_HANDLER = Pattern.compile("(data-)?hx-on([-:].*)?");

    /** {@code name} is in lower case. */
    static AttributeKind of(String name) {
        if (name.equals("xmlns") || name.startsWith("xmlns:")) {
            return NAMESPACE;
        } else if ((name.startsWith("on") && !WORD_WITH_ON.matcher(name).matches())
                || HTMX_HANDLER.matcher(name).matches()) {
            return SCRIPT;
        } else if (LIBRARY_CODE.matcher(name).matches()) {
            return EXPRESSION;
        } else if (name.equals("src") || NameSyntax.localPart(name).equals("href")) {
            return LINK;
        }
        return switch (name.startsWith("data-hx-") ? name.substring("data-".length()) : name) {
            case "action",
                    "formaction",
                    "poster",
                    "cite",
                    "data",
                    "background",
                    "manifest",
                    "longdesc",
                    "codebase",
                    "classid",
                    "lowsrc",
                    "dynsrc",
                    "xml:base" -> URL;
            case "srcset", "imagesrcset", "ping", "archive" -> URL_LIST;
            case "to", "from", "by", "values" -> ANIMATED;
            case "srcdoc" -> DOCUMENT;
            case "hx-vals", "hx-headers", "hx-request" -> HTMX_JSON;
            case "hx-trigger" -> HTMX_TRIGGER;
            case "hx-get", "hx-post", "hx-put", "hx-patch", "hx-delete" -> HTMX_URL;
            case "xml:space" -> WHITESPACE;
            default -> PLAIN;
        };
    }

    boolean mattersOnlyToBrowsers() {
        return this == URL || this == URL_LIST || this == ANIMATED || this == SCRIPT || this == DOCUMENT;
    }

    boolean mattersOnlyWhenStrict() {
        return this == EXPRESSION || this == HTMX_JSON || this == HTMX_TRIGGER || this == HTMX_URL;
    }
}
