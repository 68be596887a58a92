package dev.undies.sheet.internal.drawing;

import dev.undies.sheet.choice.ShapeType;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.Runs;
import java.util.List;

/** The settings of what floats over a sheet: images, shapes and charts. Lengths are in pixels. */
public final class DrawingKeys {
    public static final Key<Integer> WIDTH = Key.optional();
    public static final Key<Integer> HEIGHT = Key.optional();
    public static final Key<Integer> OFFSET_X = Key.of(0);
    public static final Key<Integer> OFFSET_Y = Key.of(0);
    public static final Key<String> ALT_TEXT = Key.optional();

    public static final Key<Picture> PICTURE = Key.optional();

    public static final Key<ShapeType> SHAPE = Key.optional();
    public static final Key<Boolean> TEXT_BOX = Key.flag();
    public static final Key<Runs> TEXT = Key.of(new Runs(List.of()));
    public static final Key<Settings> TEXT_STYLE = Key.of(Settings.NONE);
    public static final Key<String> FILL = Key.optional();
    public static final Key<String> LINE_COLOR = Key.optional();
    public static final Key<Double> LINE_WIDTH = Key.of(0.75);
    public static final Key<Integer> ROTATION = Key.of(0);

    private static final int MAX_PIXELS = 100_000;

    private DrawingKeys() {}

    public static Settings sized(Settings drawing, int width, int height) {
        return drawing.with(WIDTH, Checks.within("The width in pixels", width, 0, MAX_PIXELS))
                .with(HEIGHT, Checks.within("The height in pixels", height, 0, MAX_PIXELS));
    }

    public static Settings offset(Settings drawing, int right, int down) {
        return drawing.with(OFFSET_X, Checks.within("The offset to the right", right, 0, MAX_PIXELS))
                .with(OFFSET_Y, Checks.within("The offset downwards", down, 0, MAX_PIXELS));
    }
}
