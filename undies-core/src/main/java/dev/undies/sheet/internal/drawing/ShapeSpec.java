package dev.undies.sheet.internal.drawing;

import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.FillSpec;
import dev.undies.sheet.internal.style.LineSpec;
import dev.undies.sheet.internal.style.Runs;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shape or a text box.
 *
 * @param preset the name that the file has for its outline
 * @param textCell the cell whose content is its text
 * @param rotation in degrees, anticlockwise
 */
@RecordBuilder
public record ShapeSpec(
        String preset,
        boolean textBox,
        Runs text,
        RangeSpec.@Nullable Cells textCell,
        Settings textStyle,
        FillSpec fill,
        LineSpec line,
        int rotation,
        boolean mirrored,
        boolean upsideDown)
        implements ShapeSpecBuilder.With {

    public static ShapeSpec of(String preset) {
        return ShapeSpecBuilder.builder()
                .preset(preset)
                .text(new Runs(List.of()))
                .textStyle(Settings.NONE)
                .fill(FillSpec.solid("DDEBF7"))
                .line(LineSpec.of("4472C4", 0.75))
                .build();
    }

    public boolean isConnector() {
        return preset.matches("(straight|bent|curved)Connector\\d");
    }
}
