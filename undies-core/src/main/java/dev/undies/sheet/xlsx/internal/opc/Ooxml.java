package dev.undies.sheet.xlsx.internal.opc;

import dev.undies.output.internal.Escaping;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;

/** The namespaces of Office Open XML, and its way of storing text. */
public final class Ooxml {
    public static final String BASE = "http://schemas.openxmlformats.org/";
    public static final String MAIN = BASE + "spreadsheetml/2006/main";
    public static final String RELATIONSHIPS = BASE + "officeDocument/2006/relationships";
    public static final String DRAWING = BASE + "drawingml/2006/main";
    public static final String CHART = BASE + "drawingml/2006/chart";
    public static final String EXCEL_2010 = "http://schemas.microsoft.com/office/spreadsheetml/2009/9/main";

    public static final Escaping CELL_TEXT = Escaping.NONE
            .withNonXml(Ooxml::code)
            .with('\r', "&#13;")
            .with('&', "&amp;")
            .with('<', "&lt;")
            .with('>', "&gt;");

    /** What XML cannot hold. Many readers never decode {@code _xHHHH_}, so nothing else is written that way. */
    private static final String NOT_XML = "[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]";

    private static final Pattern CONTROL = Pattern.compile(NOT_XML);

    /** The escape of a control character would supply the closing underscore. */
    private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}(?:_|" + NOT_XML + "))");

    private Ooxml() {}

    /** Keeps text that looks like {@code _xHHHH_} from being read as an escape. */
    public static String protectUnderscores(String text) {
        return text.indexOf('_') >= 0 ? LIKE_AN_ESCAPE.matcher(text).replaceAll("_x005F_") : text;
    }

    /** Text as the format stores it, for the XML builder to escape further. */
    static String escape(String text) {
        return CONTROL.matcher(protectUnderscores(text))
                .replaceAll(match -> code(match.group().charAt(0)));
    }

    /** A table's column, whose name has even its line breaks as escapes. */
    public static PartXml.Verbatim withEscapedLineBreaks(String name) {
        return new PartXml.Verbatim(escape(name)
                .replaceAll("_(?=x\\p{XDigit}{4}[\\r\\n])", "_x005F_")
                .replace("\n", "_x000A_")
                .replace("\r", "_x000D_"));
    }

    private static String code(int c) {
        return "_x" + HexFormat.of().withUpperCase().toHexDigits((char) c) + "_";
    }

    /** An id that is the same each time, so that equal content gives equal files. */
    public static String guid(int number) {
        return String.format(Locale.ROOT, "{7B1D0C5E-0000-4000-8000-%012X}", number);
    }
}
