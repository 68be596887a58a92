package dev.undies.sheet.internal.formula;

import dev.undies.sheet.internal.formula.Reference.Corner;
import dev.undies.sheet.internal.formula.Reference.Index;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises references at a place in a formula, in one of the two notations. */
final class ReferenceReader {
    /** What must not follow a reference: it would then be the start of a name, a function, a sheet or a table. */
    private static final String END = "(?![\\p{L}\\p{N}\\p{M}_.\\\\?$(!\\[])";

    private static final Pattern A1 = Pattern.compile("(?:(\\$?)([A-Za-z]{1,3}))?(?:(\\$?)([1-9]\\d{0,6}))?" + END);
    private static final Pattern R1C1 =
            Pattern.compile("(?:[Rr](\\[[-+]?\\d{1,7}]|\\d{0,7}))?(?:[Cc](\\[[-+]?\\d{1,5}]|\\d{0,5}))?" + END);

    record Found(Reference reference, int end) {}

    private final boolean r1c1;
    private final int row;
    private final int column;
    private final String text;
    private final Matcher matcher;

    ReferenceReader(String text, boolean r1c1, int row, int column) {
        this.text = text;
        this.r1c1 = r1c1;
        this.row = row;
        this.column = column;
        matcher = (r1c1 ? R1C1 : A1).matcher(text);
    }

    @Nullable
    Found at(int start) {
        Corner first = corner(start);
        if (first == null) {
            return null;
        }
        int end = matcher.end();
        Corner last = text.startsWith(":", end) ? corner(end + 1) : null;
        if (last != null && last.isLike(first)) {
            return new Found(new Reference(first, last), matcher.end());
        }
        // In A1, "B" alone is a name and "2" a number.
        return r1c1 || first.isCell() ? new Found(new Reference(first, null), end) : null;
    }

    private @Nullable Corner corner(int start) {
        if (!matcher.region(start, text.length()).lookingAt() || matcher.end() == start) {
            return null;
        }
        if (r1c1) {
            return new Corner(index(matcher.group(1)), index(matcher.group(2)));
        }
        String letters = matcher.group(2);
        String digits = matcher.group(4);
        int rowNumber = digits == null ? 1 : Integer.parseInt(digits);
        int columnNumber = letters == null ? 1 : Area.columnNumber(letters);
        if (rowNumber > Area.MAX_ROWS || columnNumber > Area.MAX_COLUMNS) {
            return null;
        }
        return new Corner(
                digits == null ? null : index(rowNumber, matcher.group(3), row),
                letters == null ? null : index(columnNumber, matcher.group(1), column));
    }

    private static Index index(int number, String dollar, int origin) {
        return dollar.isEmpty() ? new Index(number - origin, false) : new Index(number, true);
    }

    private static @Nullable Index index(@Nullable String text) {
        if (text == null) {
            return null;
        } else if (text.startsWith("[")) {
            return new Index(Integer.parseInt(text, 1, text.length() - 1, 10), false);
        }
        return text.isEmpty() ? new Index(0, false) : new Index(Integer.parseInt(text), true);
    }
}
