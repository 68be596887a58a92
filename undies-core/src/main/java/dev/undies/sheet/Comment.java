package dev.undies.sheet;

import dev.undies.sheet.internal.cell.CommentSpec;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.style.Runs;

/** A note on a cell, which shows while the pointer is over it. */
public final class Comment {
    final CommentSpec spec;

    private Comment(CommentSpec spec) {
        this.spec = spec;
    }

    /** Returns a comment of up to 32,767 characters. */
    public static Comment of(String text) {
        return of(RichText.of(text));
    }

    /** Returns a comment in several fonts. */
    public static Comment of(RichText text) {
        Checks.atMost("The comment", text.toString(), Runs.MAX_TEXT);
        return new Comment(new CommentSpec(text.runs));
    }

    /** Sets the author, of up to 52 characters. */
    public Comment author(String author) {
        return new Comment(new CommentSpec(
                spec.text(), Checks.label("The author", author, 52), spec.visible(), spec.width(), spec.height()));
    }

    /** Shows the comment all the time. */
    public Comment visible() {
        return new Comment(new CommentSpec(spec.text(), spec.author(), true, spec.width(), spec.height()));
    }

    /** Sets the size of its box in pixels. XMLSS leaves the size to Excel. */
    public Comment size(int width, int height) {
        return new Comment(new CommentSpec(
                spec.text(),
                spec.author(),
                spec.visible(),
                Checks.within("The comment's width", width, 1, 4000),
                Checks.within("The comment's height", height, 1, 4000)));
    }
}
