package dev.undies.markup;

import java.util.Set;

/** Tells where markup that Undies did not build leaves a parser. */
final class RawMarkup {
    /** The elements in which HTML takes all for text, up to the end tag. */
    static final Set<String> TEXT_ELEMENTS =
            NameSyntax.setOf("title textarea script style xmp iframe noembed noframes noscript");

    private RawMarkup() {}

    /** Whether a comment after this markup is surely a comment: not inside a tag, a reference, a script or the like. */
    static boolean endsBetweenNodes(String markup) {
        int at = 0;
        for (int start = markup.indexOf('<'); start >= 0; start = markup.indexOf('<', at)) {
            at = endOfNode(markup, start);
            if (at < 0) {
                return false;
            }
        }
        int reference = markup.lastIndexOf('&');
        return reference < at || markup.indexOf(';', reference) > 0 || markup.indexOf(' ', reference) > 0;
    }

    private static int endOfNode(String markup, int start) {
        if (markup.startsWith("<!--", start)) {
            return markup.indexOf("-->", start);
        } else if (markup.startsWith("<![CDATA[", start)) {
            return markup.indexOf("]]>", start);
        }
        int nameEnd = start + 1;
        while (nameEnd < markup.length() && Character.isLetter(markup.charAt(nameEnd))) {
            nameEnd++;
        }
        int tagEnd = endOfTag(markup, nameEnd);
        // The shortest of those names has three letters, and most tags have fewer.
        if (tagEnd < 0 || nameEnd - start <= 3) {
            return tagEnd;
        }
        String name = markup.substring(start + 1, nameEnd);
        return TEXT_ELEMENTS.contains(NameSyntax.asciiLowerCase(name)) ? markup.indexOf("</" + name, tagEnd) : tagEnd;
    }

    private static int endOfTag(String markup, int from) {
        int at = from;
        while (at < markup.length() && markup.charAt(at) != '>') {
            char c = markup.charAt(at);
            at = c == '"' || c == '\'' ? markup.indexOf(c, at + 1) + 1 : at + 1;
            if (at == 0) {
                return -1;
            }
        }
        return at < markup.length() ? at : -1;
    }
}
