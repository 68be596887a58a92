package dev.undies.sheet.internal.cell;

import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.picture.Picture;
import org.jspecify.annotations.Nullable;

/** A value together with what a plain value cannot say. */
public record CellSpec(@Nullable Object value, Settings settings) {

    public static final Key<String> FORMULA = Key.optional();
    public static final Key<Boolean> R1C1 = Key.flag();
    public static final Key<Boolean> DYNAMIC = Key.flag();
    public static final Key<Integer> ARRAY_ROWS = Key.of(0);
    public static final Key<Integer> ARRAY_COLUMNS = Key.of(0);
    public static final Key<Integer> MERGE_ACROSS = Key.of(0);
    public static final Key<Integer> MERGE_DOWN = Key.of(0);
    public static final Key<LinkSpec> LINK = Key.optional();
    public static final Key<String> PHONETIC = Key.optional();

    /** The cell shows this picture, and its value is the picture's alt text. */
    public static final Key<Picture> PICTURE = Key.optional();

    public static final Key<CommentSpec> COMMENT = Key.optional();

    /** Reads the formula as it stands in the given cell. */
    public @Nullable Formula formula(int row, int column) {
        String text = settings.find(FORMULA);
        if (text == null) {
            return null;
        }
        return settings.is(R1C1) ? Formula.parseR1C1(text) : Formula.parseA1(text, row, column);
    }
}
