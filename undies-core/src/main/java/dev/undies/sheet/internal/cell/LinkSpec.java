package dev.undies.sheet.internal.cell;

import dev.undies.sheet.internal.formula.Area;
import org.jspecify.annotations.Nullable;

/** Where a cell, an image or a shape leads. */
public record LinkSpec(Target target, @Nullable String tip) {
    public sealed interface Target {}

    /** {@code trusted} lets it name a file, or have any scheme. */
    public record Url(String url, boolean trusted) implements Target {}

    public record Cells(String sheet, Area area) implements Target {}

    public record Name(String name) implements Target {}
}
