package dev.undies.sheet.internal.drawing;

import dev.undies.sheet.internal.chart.ChartSpec;
import dev.undies.sheet.internal.picture.Picture;

/** What floats over a sheet. */
public sealed interface Drawing {
    Frame frame();

    record OfPicture(Picture picture, Frame frame) implements Drawing {}

    record OfShape(ShapeSpec shape, Frame frame) implements Drawing {}

    record OfButton(String caption, String macro, Frame frame) implements Drawing {}

    record OfChart(ChartSpec chart, Frame frame) implements Drawing {}
}
