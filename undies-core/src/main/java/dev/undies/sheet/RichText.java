package dev.undies.sheet;

import dev.undies.sheet.internal.cell.CellContent;
import dev.undies.sheet.internal.style.Runs;
import dev.undies.sheet.internal.style.StyleKeys;
import java.util.ArrayList;
import java.util.List;

/**
 * Text in several fonts: {@code RichText.of("Net ").add("profit", Style.DEFAULT.bold())}.
 *
 * <pre>{@code
 * row.cell(RichText.of("Net ").add("profit", Style.DEFAULT.bold()));
 * }</pre>
 */
public final class RichText extends CellContent {
    final Runs runs;

    private RichText(Runs runs) {
        super(runs);
        this.runs = runs;
    }

    /** Starts with text in the cell's own font. */
    public static RichText of(String text) {
        return of(text, Style.DEFAULT);
    }

    /** Starts with text in the style's font. */
    public static RichText of(String text, Style font) {
        return new RichText(new Runs(List.of())).add(text, font);
    }

    /** Adds text in the cell's own font. */
    public RichText add(String text) {
        return add(text, Style.DEFAULT);
    }

    /** Adds text. Only the style's font settings count, on top of the cell's. */
    public RichText add(String text, Style font) {
        List<Runs.Run> longer = new ArrayList<>(runs.list());
        if (!text.isEmpty()) {
            longer.add(new Runs.Run(text, font.settings.only(StyleKeys.FONT_KEYS)));
        }
        return new RichText(new Runs(List.copyOf(longer)));
    }

    /** Returns the plain text. */
    @Override
    public String toString() {
        return runs.text();
    }
}
