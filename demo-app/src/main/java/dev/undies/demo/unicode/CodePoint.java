package dev.undies.demo.unicode;

import dev.undies.data.Column;
import dev.undies.data.Columns;
import dev.undies.data.Rows;
import java.util.Locale;
import java.util.stream.IntStream;

/** The columns come from the components: {@code codePoint} gives "Code point". */
record CodePoint(
        @Column(code = "column.codePoint") String codePoint,
        @Column(code = "column.character") String character,
        String name,
        String block) {
    static final Columns<CodePoint> COLUMNS = Columns.visible(CodePoint.class).adjust("Name", name -> name.width(50));

    static Rows<CodePoint> all() {
        return Rows.from(() -> IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(CodePoint::isListed)
                .mapToObj(CodePoint::of));
    }

    private static boolean isListed(int value) {
        int type = Character.getType(value);
        return type != Character.UNASSIGNED && type != Character.SURROGATE && type != Character.PRIVATE_USE;
    }

    private static CodePoint of(int value) {
        return new CodePoint(
                String.format(Locale.ROOT, "U+%04X", value),
                Character.toString(value),
                Character.getName(value),
                String.valueOf(Character.UnicodeBlock.of(value)));
    }
}
