package dev.undies.sheet;

import dev.undies.sheet.internal.cell.CommentSpec;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.style.Runs;

/**
 * A note on a cell, which shows while the pointer is over it.
 *
 * <pre>{@code
 * Cell.of(42).comment(Comment.of("An estimate").author("Finance"))
 * }</pre>
 */
public final class Comment {
    final CommentSpec spec;

    private Comment(CommentSpec spec) {
        this.spec = spec;
    }

    /**
     * Returns a comment of up to 32,767 characters.
     *
     * @throws IllegalArgumentException if it has over 32,767 characters
     */
    public static Comment of(String text) {
        return of(RichText.of(text));
    }

    /**
     * Returns a comment in several fonts.
     *
     * @throws IllegalArgumentException if it has over 32,767 characters
     */
    public static Comment of(RichText text) {
        Checks.atMost("The comment", text.toString(), Runs.MAX_TEXT);
        return new Comment(CommentSpec.of(text.runs));
    }

    /**
     * Sets the author, of up to 52 characters.
     *
     * @throws IllegalArgumentException if it is empty or has over 52 characters
     */
    public Comment author(String author) {
        return new Comment(spec.withAuthor(Checks.label("The author", author, 52)));
    }

    /** Shows the comment all the time. */
    public Comment visible() {
        return new Comment(spec.withVisible(true));
    }

    /**
     * Sets the size of its box in pixels. XMLSS leaves the size to Excel.
     *
     * @throws IllegalArgumentException outside 1 to 4,000
     */
    public Comment size(int width, int height) {
        return new Comment(spec.withWidth(Checks.within("The comment's width", width, 1, 4000))
                .withHeight(Checks.within("The comment's height", height, 1, 4000)));
    }

    /**
     * Sets the colour of its box.
     *
     * @throws IllegalArgumentException if a colour is not one
     */
    public Comment fill(String color) {
        return new Comment(spec.withFill(Checks.color(color)));
    }

    /**
     * Puts its box this many pixels from the corner of a cell, where it stands while it is {@link #visible()}.
     *
     * @throws IllegalArgumentException if the address is not one cell, or an offset is outside 0 to 4,000
     */
    public Comment at(String address, int right, int down) {
        return new Comment(spec.withCorner(Area.parseCell(address))
                .withOffsetRight(Checks.within("The offset to the right", right, 0, 4000))
                .withOffsetDown(Checks.within("The offset downwards", down, 0, 4000)));
    }
}
