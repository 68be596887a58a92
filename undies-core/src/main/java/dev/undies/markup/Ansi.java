package dev.undies.markup;

import org.jspecify.annotations.Nullable;

/** A terminal style for {@link Text}: {@code t.line(Ansi.GREEN.on("passed"), " in 3 ms")}. Styles nest. */
public enum Ansi {
    /** Bold text. */
    BOLD(1),
    /** Faint text. */
    DIM(2),
    /** Italic text. */
    ITALIC(3),
    /** Underlined text. */
    UNDERLINE(4),
    /** Swaps the text's and the background's colour. */
    INVERSE(7),
    /** Black text. */
    BLACK(30),
    /** Red text. */
    RED(31),
    /** Green text. */
    GREEN(32),
    /** Yellow text. */
    YELLOW(33),
    /** Blue text. */
    BLUE(34),
    /** Magenta text. */
    MAGENTA(35),
    /** Cyan text. */
    CYAN(36),
    /** White text. */
    WHITE(37);

    final String sequence;

    Ansi(int code) {
        sequence = "\u001B[" + code + "m";
    }

    /** Returns content in this style, to pass to {@link Text#text} or {@link Text#line}. */
    public Styled on(@Nullable Object @Nullable ... content) {
        return new Styled(this, content == null ? new Object[0] : content.clone());
    }

    /** Content with a style. Its {@code toString()} is the plain text. */
    public static final class Styled {
        final Ansi style;
        final @Nullable Object[] content;

        private Styled(Ansi style, @Nullable Object[] content) {
            this.style = style;
            this.content = content;
        }

        @Override
        public String toString() {
            return Text.render(t -> {
                t.ansi(false);
                t.text(content);
            });
        }
    }
}
