package dev.undies.demo.convert;

/** Writes texts as Java literals. */
final class JavaText {
    /** A class file holds a constant of 65,535 bytes, and a character takes up to three. */
    private static final int LONGEST = 20_000;

    private JavaText() {}

    static String literal(String text) {
        if (text.length() > LONGEST) {
            int cut = Character.isLowSurrogate(text.charAt(LONGEST)) ? LONGEST - 1 : LONGEST;
            return literal(text.substring(0, cut)) + ".concat(" + literal(text.substring(cut)) + ")";
        }
        return "\"" + escaped(text).replace("\"", "\\\"").replace("\n", "\\n") + "\"";
    }

    /** A text block if it has several lines. The closing quotes stand at {@code indent}, so that the text keeps its own. */
    static String block(String text, String indent) {
        if (text.length() > LONGEST || text.strip().indexOf('\n') < 0) {
            return literal(text);
        }
        String lines = escaped(text).replace("\"\"\"", "\"\"\\\"").replaceAll(" (?=\n)", "\\\\s")
                + (text.endsWith("\n") ? "" : "\\\n");
        return "\"\"\"\n" + lines.replaceAll("(?m)^(?=.)", indent) + indent + "\"\"\"";
    }

    /** What cannot be seen is spelled out. */
    private static String escaped(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '\\' -> out.append("\\\\");
                case '\r' -> out.append("\\r");
                case '\t' -> out.append("\\t");
                case '\n', ' ' -> out.append((char) c);
                default -> {
                    if (c < ' ') {
                        out.append("\\%03o".formatted(c));
                    } else if (Character.isBmpCodePoint(c)
                            && (Character.isSpaceChar(c)
                                    || Character.isISOControl(c)
                                    || Character.getType(c) == Character.FORMAT
                                    || Character.isSurrogate((char) c))) {
                        out.append("\\u%04X".formatted(c));
                    } else {
                        out.appendCodePoint(c);
                    }
                }
            }
        });
        return out.toString();
    }
}
