package dev.undies.sheet.internal.drawing;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.Anchor;
import dev.undies.sheet.internal.cell.LinkSpec;
import dev.undies.sheet.internal.option.Checks;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/** The box of a drawing, in pixels, and how far it stands from the corner of its cell. */
@RecordBuilder
public record Frame(
        int width,
        int height,
        int offsetRight,
        int offsetDown,
        @Nullable String altText,
        boolean decorative,
        Anchor anchor,
        @Nullable LinkSpec link)
        implements FrameBuilder.With {

    private static final int MAX_PIXELS = 100_000;

    public Frame {
        Checks.within("The width in pixels", width, 0, MAX_PIXELS);
        Checks.within("The height in pixels", height, 0, MAX_PIXELS);
        Checks.within("The offset to the right", offsetRight, 0, MAX_PIXELS);
        Checks.within("The offset downwards", offsetDown, 0, MAX_PIXELS);
    }

    public static Frame of(int width, int height) {
        return FrameBuilder.builder()
                .width(width)
                .height(height)
                .anchor(Anchor.MOVE)
                .build();
    }

    public Frame sized(int width, int height) {
        return withWidth(width).withHeight(height);
    }

    public Frame moved(int right, int down) {
        return withOffsetRight(right).withOffsetDown(down);
    }

    public Frame described(String text) {
        return withAltText(requireNonNull(text, "the alt text")).withDecorative(false);
    }

    public Frame undescribed() {
        return withAltText(null).withDecorative(true);
    }

    /** With width and height swapped. */
    public Frame turned() {
        return sized(/* width= */ height, /* height= */ width);
    }
}
