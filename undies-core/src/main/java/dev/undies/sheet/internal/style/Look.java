package dev.undies.sheet.internal.style;

import dev.undies.sheet.internal.option.Settings;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/** How a part of a chart looks. What is not set stays as that part has it. */
@RecordBuilder
public record Look(@Nullable FillSpec fill, @Nullable LineSpec line, Settings font) implements LookBuilder.With {

    public static final Look USUAL = new Look(null, null, Settings.NONE);

    public static Look of(@Nullable FillSpec fill, @Nullable LineSpec line) {
        return new Look(fill, line, Settings.NONE);
    }

    public Look over(Look usual) {
        return new Look(
                fill != null ? fill : usual.fill,
                line != null ? line.over(usual.line) : usual.line,
                font.over(usual.font));
    }
}
