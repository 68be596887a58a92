package dev.undies.sheet.internal.page;

import dev.undies.sheet.internal.formula.Area;
import java.util.Arrays;

/** The rows of a sheet that have a height of their own, for placing what floats over them. It takes two bytes a row. */
public final class RowHeights {
    /** By row, from zero: one more than its pixels, or zero for the usual height. */
    private char[] pixels = {};

    public void set(int row, double points) {
        if (row > pixels.length) {
            pixels = Arrays.copyOf(pixels, Math.min(Area.MAX_ROWS, 2 * row));
        }
        pixels[row - 1] = (char) (Math.round(points / ViewKeys.POINTS_PER_PIXEL) + 1);
    }

    public double pixelsOf(int index, double usualPoints) {
        return index < pixels.length && pixels[index] > 0 ? pixels[index] - 1 : usualPoints / ViewKeys.POINTS_PER_PIXEL;
    }

    public void clear() {
        pixels = new char[0];
    }
}
