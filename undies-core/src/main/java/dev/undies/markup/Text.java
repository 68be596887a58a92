package dev.undies.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.undies.Action;
import dev.undies.Block;
import dev.undies.data.Rows;
import dev.undies.output.internal.Output;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Streams plain text as UTF-8, with no escaping. A builder belongs to one render on one thread.
 *
 * <p>The stream is never closed. For a {@code Writer} or a file, see {@link dev.undies.output.Outputs}.
 */
public final class Text {
    private static final int DEFAULT_INDENT = 2;
    private static final String RESET = "\u001B[0m";

    private final Output out;
    private final Pacer pacer;
    private final int spaces;
    private final Options options;
    private @Nullable ValueFormatter formatter;
    private int level;
    private boolean ansi = true;
    private boolean atLineStart = true;
    private boolean finished;

    private Text(OutputStream stream, Options options) {
        this.options = options;
        out = new Output(stream, options.values.bufferSize);
        pacer = new Pacer(stream, out, options, this::checkNotFinished, "", () -> out.mark(false));
        spaces = options.values.indent > 0 ? options.values.indent : DEFAULT_INDENT;
        level = options.values.level;
    }

    /** Returns a builder. Call {@link #finish()} when the text is complete. */
    public static Text to(OutputStream out) {
        return to(out, Options.DEFAULT);
    }

    /** Returns a builder with these options. Call {@link #finish()} when the text is complete. */
    public static Text to(OutputStream out, Options options) {
        return new Text(out, options);
    }

    /** Lets {@code source} write, and finishes unless that throws. */
    public static <X extends Exception> void write(OutputStream out, Action<Text, X> source) throws X {
        write(out, Options.DEFAULT, source);
    }

    /** Lets {@code source} write with these options, and finishes unless that throws. */
    public static <X extends Exception> void write(OutputStream out, Options options, Action<Text, X> source) throws X {
        Text text = to(out, options);
        source.accept(text);
        text.finish();
    }

    /** Returns what {@code source} writes. */
    public static <X extends Exception> String render(Action<Text, X> source) throws X {
        return render(Options.DEFAULT, source);
    }

    /** Returns what {@code source} writes with these options. */
    public static <X extends Exception> String render(Options options, Action<Text, X> source) throws X {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        write(bytes, options, source);
        return bytes.toString(UTF_8);
    }

    /** Writes the pieces, joined. Null writes nothing. Each line that is not empty starts at the current indentation. */
    public void text(@Nullable Object @Nullable ... content) {
        checkNotFinished();
        writeValue(content, "");
    }

    /** Writes the pieces, joined, and a line feed. */
    public void line(@Nullable Object @Nullable ... content) {
        text(content);
        writeLines("\n");
    }

    /** Returns a value as a table would show it: converted, in the options' time zone, and in their {@link Options#locale locale}. Null gives "". */
    public String format(@Nullable Object value) {
        return formatter().text(value, null);
    }

    /**
     * As {@link #format(Object)}, in an Excel number format such as {@code #,##0.00} or {@code d mmmm yyyy}.
     *
     * @throws IllegalArgumentException if it has codes of {@code printf} or {@code DateTimeFormatter}
     */
    public String format(@Nullable Object value, String format) {
        return formatter().text(value, requireNonNull(format, "format"));
    }

    /** Runs the block one level further in: by {@link Options#indent} spaces, or two. */
    public <X extends Exception> void indent(Block<X> block) throws X {
        level++;
        try {
            block.run();
        } finally {
            level--;
        }
    }

    /** Switches {@link Ansi} styles on, which is the default, or off. Styled content is then written plain. */
    public void ansi(boolean enabled) {
        ansi = enabled;
    }

    /** Runs {@code action} for each item, and flushes between items once the flush interval has passed. */
    public <T, X extends Exception> void each(Iterable<? extends T> items, Action<? super T, X> action) throws X {
        pacer.each(items, action);
    }

    /** Opens the source, runs {@code action} for each item as it arrives, and closes the source on every path. */
    public <T, X extends Exception> void each(Rows<? extends T> rows, Action<? super T, X> action) throws X {
        pacer.each(rows, action);
    }

    /** Sends everything written so far. */
    public void flush() {
        pacer.flush();
    }

    /** Flushes; the stream stays open. Nothing can be written afterwards, and a second call does nothing. */
    public void finish() {
        if (!finished) {
            finished = true;
            out.flush();
            out.release();
        }
    }

    private void checkNotFinished() {
        if (finished) {
            throw new IllegalStateException("The text is finished; write everything before finish().");
        }
    }

    /** {@code outerStyles} holds the sequences to restore after a nested style's reset. */
    private void writeValue(@Nullable Object value, String outerStyles) {
        Pieces.each(value, piece -> writePiece(piece, outerStyles));
    }

    private void writePiece(Object piece, String outerStyles) {
        if (piece instanceof String text) {
            writeLines(text);
        } else if (piece instanceof Ansi.Styled styled) {
            writeLines(ansi ? styled.style.sequence : "");
            writeValue(styled.content, outerStyles + styled.style.sequence);
            out.write(ansi ? RESET + outerStyles : "", Escapes.RAW);
        } else if (Values.isHarmless(piece) || piece instanceof LocalDate) {
            startLine();
            out.writeValue(piece, Escapes.RAW);
        } else if (!Pieces.isGap(piece)) {
            writeLines(Values.textOf(piece));
        }
    }

    private void writeLines(String text) {
        int from = 0;
        while (from < text.length()) {
            int lineFeed = text.indexOf('\n', from);
            int to = lineFeed < 0 ? text.length() : lineFeed + 1;
            if (lineFeed != from) {
                startLine();
            }
            out.write(text.substring(from, to), Escapes.RAW);
            atLineStart = lineFeed >= 0;
            from = to;
        }
    }

    private void startLine() {
        for (int i = atLineStart ? level * spaces : 0; i > 0; i--) {
            out.write(' ');
        }
        atLineStart = false;
    }

    private ValueFormatter formatter() {
        if (formatter == null) {
            formatter = new ValueFormatter(options);
        }
        return formatter;
    }
}
