package dev.undies.sheet.internal.drawing;

import dev.undies.sheet.choice.ShapeType;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.Runs;
import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * A shape or a text box.
 *
 * @param lineWidth in points
 * @param rotation in degrees, anticlockwise
 */
@RecordBuilder
public record ShapeSpec(
        ShapeType type,
        boolean textBox,
        Runs text,
        Settings textStyle,
        String fill,
        String lineColor,
        double lineWidth,
        int rotation)
        implements ShapeSpecBuilder.With {}
