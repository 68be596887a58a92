package dev.undies.sheet.internal.chart;

import dev.undies.sheet.internal.formula.RangeSpec;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A title, a name or a label: its own text, or that of a cell. */
public sealed interface ChartText {
    record Own(String text) implements ChartText {}

    record FromCell(RangeSpec cell) implements ChartText {
        public FromCell {
            if (!(cell instanceof RangeSpec.Cells || cell instanceof RangeSpec.Named) || cell.isBlock()) {
                throw new IllegalArgumentException(
                        "A text in a chart comes from a cell; give one like DataRange.of(\"Data\", \"B1\").");
            }
        }
    }

    static Stream<RangeSpec> rangeOf(@Nullable ChartText text) {
        return text instanceof FromCell linked ? Stream.of(linked.cell) : Stream.empty();
    }
}
