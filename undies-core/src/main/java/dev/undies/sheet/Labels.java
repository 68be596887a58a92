package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.DataLabel;
import dev.undies.sheet.choice.LabelPosition;
import dev.undies.sheet.internal.chart.ChartText;
import dev.undies.sheet.internal.chart.LabelSpec;
import dev.undies.sheet.internal.option.Checks;
import java.util.List;

/**
 * The labels of a series' points, or the label of one.
 *
 * <pre>{@code
 * series.labels(Labels.of(DataLabel.VALUE).position(LabelPosition.INSIDE_END).format("0.0"))
 *         .pointLabel(3, Labels.text("Record"))
 * }</pre>
 */
public final class Labels {
    /** No label. For one point, it takes away what its series has. */
    public static final Labels NONE = new Labels(LabelSpec.NONE);

    final LabelSpec spec;

    private Labels(LabelSpec spec) {
        this.spec = spec;
    }

    /** Returns labels that show these. */
    public static Labels of(DataLabel... parts) {
        return new Labels(LabelSpec.NONE.withShown(List.of(parts)));
    }

    /**
     * Returns a label for one point, with this text.
     *
     * @throws IllegalArgumentException if it has over 255 characters
     */
    public static Labels text(String text) {
        return new Labels(LabelSpec.NONE.withText(new ChartText.Own(Checks.atMost("The label", text, 255))));
    }

    /**
     * Returns a label for one point, which shows a cell.
     *
     * @throws IllegalArgumentException if the range is not one of plain cells
     */
    public static Labels text(DataRange cell) {
        return new Labels(LabelSpec.NONE.withText(new ChartText.FromCell(cell.spec)));
    }

    /** Places them. A position that the series' type lacks is refused when the chart is added. */
    public Labels position(LabelPosition position) {
        return new Labels(spec.withPosition(requireNonNull(position, "position")));
    }

    /**
     * Sets the number format.
     *
     * @throws IllegalArgumentException if Excel cannot read the format
     */
    public Labels format(String format) {
        return new Labels(spec.withFormat(Checks.numberFormat(format)));
    }

    /**
     * Sets what stands between a label's parts, such as a line feed.
     *
     * @throws IllegalArgumentException if it has over 255 characters
     */
    public Labels separator(String separator) {
        return new Labels(spec.withSeparator(Checks.atMost("The separator", separator, 255)));
    }

    /** Joins a label that stands apart to its point. */
    public Labels leaderLines() {
        return new Labels(spec.withLeaderLines(true));
    }

    /** Sets the font of the text, and with {@link Style#rotate} or {@link Style#verticalText} its direction. */
    public Labels font(Style font) {
        return new Labels(spec.withLook(spec.look().withFont(font.settings)));
    }

    /** Fills the box behind the text. */
    public Labels fill(Fill fill) {
        return new Labels(spec.withLook(spec.look().withFill(fill.spec)));
    }

    /** Draws a line around the text. */
    public Labels line(Line line) {
        return new Labels(spec.withLook(spec.look().withLine(line.spec)));
    }
}
