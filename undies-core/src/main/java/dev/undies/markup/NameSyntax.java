package dev.undies.markup;

import java.util.Set;
import java.util.regex.Pattern;

/** Which names HTML and XML allow. */
final class NameSyntax {
    private static final String WIDE_LETTERS = "\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D"
            + "\\u037F-\\u1FFF\\u200C\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD";
    private static final String FOLLOWING = "\\-.\\w\\u00B7\\u0300-\\u036F\\u203F\\u2040" + WIDE_LETTERS;
    private static final String XML_PART = "[A-Za-z_" + WIDE_LETTERS + "][" + FOLLOWING + "]*";

    static final Pattern XML = Pattern.compile(XML_PART + "(?::" + XML_PART + ")?");
    static final Pattern HTML_ELEMENT = Pattern.compile("[A-Za-z][:" + FOLLOWING + "]*");
    static final Pattern HTML_ATTRIBUTE = Pattern.compile("[^\\p{Cc}\\p{Cs}\\p{Z}\"'<>/=&`\\uFFFE\\uFFFF]+");

    private NameSyntax() {}

    /** HTML ignores the case of ASCII letters only. */
    static String asciiLowerCase(String name) {
        char[] letters = name.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] >= 'A' && letters[i] <= 'Z') {
                letters[i] = Character.toLowerCase(letters[i]);
            }
        }
        return new String(letters);
    }

    static String localPart(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    static Set<String> setOf(String words) {
        return Set.of(words.split(" "));
    }
}
