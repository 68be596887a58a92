package dev.undies.sheet.internal.chart;

import dev.undies.sheet.internal.option.Checks;
import java.util.stream.DoubleStream;

/** A place within a chart, in fractions of the chart's size. Without a size, both are zero. */
public record Bounds(double left, double top, double width, double height) {
    public Bounds {
        DoubleStream.of(left, top, width, height)
                .forEach(share -> Checks.within("A share of the chart's size", share, 0, 1));
    }
}
