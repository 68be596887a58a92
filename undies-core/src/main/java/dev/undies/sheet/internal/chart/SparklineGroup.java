package dev.undies.sheet.internal.chart;

import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.SheetRange;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Sparklines with one look, in a cell, or in a row or column of cells that each show one line of the data. */
public record SparklineGroup(
        Area cells,
        SparklineSpec spec,
        SheetRange data,
        @Nullable SheetRange dates) {
    public SparklineGroup {
        Area from = data.area();
        boolean fits = cells.isCell()
                ? from.rows() == 1 || from.columns() == 1
                : cells.columns() == 1
                        ? from.rows() == cells.rows()
                        : cells.rows() == 1 && from.columns() == cells.columns();
        if (!fits) {
            throw new IllegalArgumentException("The sparklines in " + cells.a1() + " cannot show " + from.a1()
                    + ". Give a column of cells and as many rows of data, or a row of cells and as many columns.");
        }
        if (spec.min() != null && spec.max() != null && spec.min() >= spec.max()) {
            throw new IllegalArgumentException(
                    "The scale runs from " + spec.min() + " to " + spec.max() + "; put the smaller first.");
        }
    }

    /** Gives each cell with its data. */
    public void forEach(BiConsumer<Area, Area> action) {
        Area from = data.area();
        for (int i = 0; i < cells.rows() * cells.columns(); i++) {
            boolean down = cells.columns() == 1;
            action.accept(
                    Area.cell(cells.top() + (down ? i : 0), cells.left() + (down ? 0 : i)),
                    cells.isCell()
                            ? from
                            : down
                                    ? new Area(from.top() + i, from.left(), from.top() + i, from.right())
                                    : new Area(from.top(), from.left() + i, from.bottom(), from.left() + i));
        }
    }
}
