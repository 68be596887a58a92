package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.GradientShape;
import dev.undies.sheet.choice.Hatch;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.style.FillSpec;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What fills a shape or a part of a chart.
 *
 * <pre>{@code
 * Fill.gradient("#DDEBF7", "#2B56C5").angle(45).transparency(20)
 * }</pre>
 */
public final class Fill {
    /** Lets what lies behind show. */
    public static final Fill NONE = new Fill(FillSpec.NONE);

    final FillSpec spec;

    private Fill(FillSpec spec) {
        this.spec = spec;
    }

    /**
     * Returns one colour.
     *
     * @throws IllegalArgumentException if a colour is not one
     */
    public static Fill of(String color) {
        return new Fill(FillSpec.solid(Checks.color(color)));
    }

    /**
     * Returns a pattern in one colour over another.
     *
     * @throws IllegalArgumentException if a colour is not one
     */
    public static Fill pattern(Hatch hatch, String color, String background) {
        return new Fill(new FillSpec(
                new FillSpec.Pattern(requireNonNull(hatch, "hatch"), Checks.color(color), Checks.color(background)),
                0));
    }

    /**
     * Returns a gradient through evenly spaced colours, from the top to the bottom.
     *
     * @throws IllegalArgumentException unless there are 2 to 10 colours
     */
    public static Fill gradient(String... colors) {
        List<Integer> stops = IntStream.range(0, colors.length)
                .mapToObj(i -> 100 * i / Math.max(1, colors.length - 1))
                .toList();
        return new Fill(new FillSpec(
                new FillSpec.Gradient(Stream.of(colors).map(Checks::color).toList(), stops, GradientShape.LINEAR, 90),
                0));
    }

    /**
     * Places a gradient's colours, in per cent of its length.
     *
     * @throws IllegalArgumentException unless there is one for each colour, rising from 0 to 100
     * @throws IllegalStateException if this is no gradient
     */
    public Fill stops(int... percents) {
        return changed(old -> new FillSpec.Gradient(
                old.colors(), IntStream.of(percents).boxed().toList(), old.shape(), old.angle()));
    }

    /**
     * Makes a gradient linear, in this direction: 0 degrees is to the right, and 90 down.
     *
     * @throws IllegalArgumentException outside 0 to 359
     * @throws IllegalStateException if this is no gradient
     */
    public Fill angle(int degrees) {
        return changed(old -> new FillSpec.Gradient(old.colors(), old.stops(), GradientShape.LINEAR, degrees));
    }

    /**
     * Sets how a gradient spreads.
     *
     * @throws IllegalStateException if this is no gradient
     */
    public Fill shape(GradientShape shape) {
        return changed(
                old -> new FillSpec.Gradient(old.colors(), old.stops(), requireNonNull(shape, "shape"), old.angle()));
    }

    /**
     * Lets this much of what lies behind show.
     *
     * @throws IllegalArgumentException outside 0 to 100
     */
    public Fill transparency(int percent) {
        return new Fill(new FillSpec(spec.paint(), Checks.within("The transparency", percent, 0, 100)));
    }

    private Fill changed(UnaryOperator<FillSpec.Gradient> change) {
        if (!(spec.paint() instanceof FillSpec.Gradient gradient)) {
            throw new IllegalStateException(
                    "Only a gradient has stops, an angle and a shape; start with Fill.gradient(…).");
        }
        return new Fill(new FillSpec(change.apply(gradient), spec.transparency()));
    }
}
