package dev.undies.sheet;

import dev.undies.sheet.internal.chart.Bounds;
import dev.undies.sheet.internal.chart.ChartText;
import dev.undies.sheet.internal.chart.TitleSpec;
import dev.undies.sheet.internal.option.Checks;

/**
 * The title of a chart or an axis.
 *
 * <pre>{@code
 * Title.of(DataRange.of("Data", "A1")).font(Style.DEFAULT.fontSize(16)).at(0.02, 0.02)
 * }</pre>
 */
public final class Title {
    /** A title whose text Excel chooses: the name of a chart's only series. */
    public static final Title DEFAULT = new Title(TitleSpec.of(null));

    final TitleSpec spec;

    private Title(TitleSpec spec) {
        this.spec = spec;
    }

    /**
     * Returns a title with this text.
     *
     * @throws IllegalArgumentException if it has over 255 characters
     */
    public static Title of(String text) {
        return new Title(TitleSpec.of(new ChartText.Own(Checks.atMost("The title", text, 255))));
    }

    /**
     * Returns a title that shows a cell.
     *
     * @throws IllegalArgumentException if the range is not one of plain cells
     */
    public static Title of(DataRange cell) {
        return new Title(TitleSpec.of(new ChartText.FromCell(cell.spec)));
    }

    /** Sets the font of the text, and with {@link Style#rotate} or {@link Style#verticalText} its direction. */
    public Title font(Style font) {
        return new Title(spec.withLook(spec.look().withFont(font.settings)));
    }

    /** Fills the box behind the text. */
    public Title fill(Fill fill) {
        return new Title(spec.withLook(spec.look().withFill(fill.spec)));
    }

    /** Draws a line around the text. */
    public Title line(Line line) {
        return new Title(spec.withLook(spec.look().withLine(line.spec)));
    }

    /**
     * Places its top left corner, in shares of the chart's width and height.
     *
     * @throws IllegalArgumentException if a share is outside 0 to 1
     */
    public Title at(double left, double top) {
        return new Title(spec.withPlace(new Bounds(left, top, 0, 0)));
    }

    /** Lets it lie over the plot, which then takes its room. */
    public Title overlay() {
        return new Title(spec.withOverlay(true));
    }
}
