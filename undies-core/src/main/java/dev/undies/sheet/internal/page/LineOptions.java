package dev.undies.sheet.internal.page;

import dev.undies.sheet.internal.style.StyleEntry;
import org.jspecify.annotations.Nullable;

/** What rows and columns both can have. */
public abstract class LineOptions {
    public static final double AUTOMATIC = -1;

    /** A row's height in points, or a column's width in characters. */
    public double size = AUTOMATIC;

    public @Nullable StyleEntry style;
    public boolean hidden;
    public boolean autoFit;
    public int outlineLevel;
    public boolean collapsed;

    public final boolean hasSize() {
        return size != AUTOMATIC;
    }
}
