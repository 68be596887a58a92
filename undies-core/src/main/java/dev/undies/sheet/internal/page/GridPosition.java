package dev.undies.sheet.internal.page;

import java.util.function.IntToDoubleFunction;

/**
 * A place along the rows or columns, for formats that anchor a drawing by both its corners.
 *
 * @param index the row or column, from zero
 * @param pixels how far into it
 * @param size its own pixels
 */
public record GridPosition(int index, int pixels, double size) {
    /** The place this many pixels after the start of a row or column, but within the last one. */
    public static GridPosition after(int start, int pixels, IntToDoubleFunction sizes, int last) {
        int index = start;
        double rest = pixels;
        while (index < last && rest >= sizes.applyAsDouble(index)) {
            rest -= sizes.applyAsDouble(index++);
        }
        double size = sizes.applyAsDouble(index);
        return new GridPosition(index, (int) Math.min(rest, size), size);
    }

    /** How far into it, from 0 to 1. */
    public double fraction() {
        return pixels / Math.max(1, size);
    }
}
