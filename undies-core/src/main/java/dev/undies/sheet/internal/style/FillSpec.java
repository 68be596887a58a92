package dev.undies.sheet.internal.style;

import dev.undies.sheet.choice.GradientShape;
import dev.undies.sheet.choice.Hatch;
import dev.undies.sheet.internal.option.Checks;
import java.util.List;

/**
 * What fills a part of a chart or a shape.
 *
 * @param transparency in per cent
 */
public record FillSpec(Paint paint, int transparency) {
    public static final FillSpec NONE = new FillSpec(new Nothing(), 0);

    public sealed interface Paint {}

    public record Nothing() implements Paint {}

    public record Solid(String color) implements Paint {}

    public record Pattern(Hatch hatch, String color, String background) implements Paint {}

    /** {@code stops} has the place of each colour in per cent, and {@code angle} is in degrees, clockwise. */
    public record Gradient(List<String> colors, List<Integer> stops, GradientShape shape, int angle) implements Paint {
        public Gradient {
            Checks.within("The number of a gradient's colours", colors.size(), 2, 10);
            Checks.within("The gradient's angle", angle, 0, 359);
            stops.forEach(stop -> Checks.within("A gradient's stop", stop, 0, 100));
            if (stops.size() != colors.size()
                    || !stops.equals(stops.stream().sorted().toList())) {
                throw new IllegalArgumentException(
                        "The gradient's stops are " + stops + "; give " + colors.size() + ", in rising order.");
            }
        }
    }

    public static FillSpec solid(String color) {
        return new FillSpec(new Solid(color), 0);
    }
}
