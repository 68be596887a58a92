package dev.undies.sheet.internal.write;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.style.StyleEntry;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Which cells the merges and array formulas so far reach, in a space that depends only on the columns. */
final class Coverage {
    private @Nullable Area[] areas = new Area[0];
    private @Nullable StyleEntry[] styles = new StyleEntry[0];
    private int lastRow;

    void add(Area area, StyleEntry style) {
        if (area.right() >= areas.length) {
            areas = Arrays.copyOf(areas, area.right() + 1);
            styles = Arrays.copyOf(styles, area.right() + 1);
        }
        Arrays.fill(areas, area.left(), area.right() + 1, area);
        Arrays.fill(styles, area.left(), area.right() + 1, style);
        lastRow = Math.max(lastRow, area.bottom());
    }

    int lastRow() {
        return lastRow;
    }

    int lastColumn() {
        return areas.length - 1;
    }

    /** The area over a cell that is not above the current row. */
    @Nullable
    Area at(int row, int column) {
        Area area = column < areas.length ? areas[column] : null;
        return area != null && area.bottom() >= row ? area : null;
    }

    StyleEntry styleAt(int column) {
        return requireNonNull(styles[column]);
    }

    @Nullable
    Area overlapping(Area other) {
        for (int column = other.left(); column <= Math.min(other.right(), lastColumn()); column++) {
            Area area = at(other.top(), column);
            if (area != null) {
                return area;
            }
        }
        return null;
    }
}
