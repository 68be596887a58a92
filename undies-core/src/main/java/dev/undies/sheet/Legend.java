package dev.undies.sheet;

import dev.undies.sheet.choice.LegendPosition;
import dev.undies.sheet.internal.chart.Bounds;
import dev.undies.sheet.internal.chart.LegendSpec;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.option.Checks;
import java.util.stream.IntStream;

/**
 * A chart's legend.
 *
 * <pre>{@code
 * Legend.at(LegendPosition.TOP).font(Style.DEFAULT.bold()).without(3)
 * }</pre>
 */
public final class Legend {
    final LegendSpec spec;

    private Legend(LegendSpec spec) {
        this.spec = spec;
    }

    /** Returns a legend at this side. */
    public static Legend at(LegendPosition position) {
        return new Legend(LegendSpec.at(position));
    }

    /** Sets the font of the entries, and with {@link Style#rotate} or {@link Style#verticalText} its direction. */
    public Legend font(Style font) {
        return new Legend(spec.withLook(spec.look().withFont(font.settings)));
    }

    /** Fills the box behind the entries. */
    public Legend fill(Fill fill) {
        return new Legend(spec.withLook(spec.look().withFill(fill.spec)));
    }

    /** Draws a line around the entries. */
    public Legend line(Line line) {
        return new Legend(spec.withLook(spec.look().withLine(line.spec)));
    }

    /**
     * Sets its box, in shares of the chart's width and height.
     *
     * @throws IllegalArgumentException if a share is outside 0 to 1
     */
    public Legend bounds(double left, double top, double width, double height) {
        return new Legend(spec.withPlace(new Bounds(left, top, width, height)));
    }

    /** Lets it lie over the plot, which then takes its room. */
    public Legend overlay() {
        return new Legend(spec.withOverlay(true));
    }

    /**
     * Leaves out these entries, counting from 1: the series or slices, and then the trend lines.
     *
     * @throws IllegalArgumentException if a number is below 1
     */
    public Legend without(int... entries) {
        return new Legend(spec.withWithout(IntStream.of(entries)
                .map(entry -> Checks.within("The number of an entry", entry, 1, Area.MAX_ROWS))
                .sorted()
                .distinct()
                .boxed()
                .toList()));
    }
}
