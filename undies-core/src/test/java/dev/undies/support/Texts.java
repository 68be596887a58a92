package dev.undies.support;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Strings for property tests: any UTF-16, with a bias towards what breaks escaping. */
public final class Texts {
    private Texts() {}

    public static Arbitrary<String> any() {
        Arbitrary<String> tricky = Arbitraries.of(
                "<",
                ">",
                "&",
                "\"",
                "'",
                "/",
                "\n",
                "\r",
                "\t",
                " ",
                "\0",
                "-->",
                "]]>",
                "?>",
                "</script>",
                "&amp;",
                "_x0041_",
                "_x0041",
                "=1+1",
                ",",
                ";",
                "é",
                "東",
                "😀",
                "\uD83D",
                "\uDE00",
                "\uFFFE",
                "\uFFFF",
                "\u0001",
                "\u0085",
                "\u2028");
        Arbitrary<String> anyChar =
                Arbitraries.integers().between(0, 0xFFFF).map(c -> String.valueOf((char) c.intValue()));
        return Arbitraries.oneOf(tricky, anyChar, Arbitraries.strings().alpha().ofMaxLength(9))
                .list()
                .ofMaxSize(8)
                .map(parts -> String.join("", parts));
    }

    /** The text with U+FFFD for lone surrogates and for whatever else is forbidden. */
    public static String replacing(String text, java.util.function.IntPredicate forbidden) {
        StringBuilder result = new StringBuilder();
        text.codePoints()
                .forEach(c -> result.appendCodePoint(
                        forbidden.test(c) || Character.getType(c) == Character.SURROGATE ? 0xFFFD : c));
        return result.toString();
    }

    public static String inHtml(String text) {
        return replacing(text, c -> c == 0);
    }

    public static String inXml(String text) {
        return replacing(text, c -> (c < ' ' && c != '\t' && c != '\n' && c != '\r') || c == 0xFFFE || c == 0xFFFF);
    }
}
