package dev.undies.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.undies.Action;
import dev.undies.data.ColumnSpec;
import dev.undies.data.Columns;
import dev.undies.data.Rows;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Streams HTML as UTF-8. Each method writes at once; text is escaped unless it is {@link Markup}.
 *
 * <pre>{@code
 * Html.write(out, h -> h.ul().classes("orders").with(() ->
 *         h.each(orders, order -> h.li(order.customer()))));
 * }</pre>
 *
 * <p>The stream is never closed. For a {@code Writer} or a file, see {@link dev.undies.output.Outputs}.
 */
public final class Html extends HtmlElements {
    private @Nullable LateParts lateParts;

    private Html(OutputStream out, Options options) {
        super(out, options);
    }

    /** Returns a builder. Call {@link #finish()} when the document is complete. */
    public static Html to(OutputStream out) {
        return to(out, Options.DEFAULT);
    }

    /** Returns a builder with these options. Call {@link #finish()} when the document is complete. */
    public static Html to(OutputStream out, Options options) {
        return new Html(out, options);
    }

    /** Lets {@code source} write a document, and finishes it unless that throws. */
    public static <X extends Exception> void write(OutputStream out, Action<Html, X> source) throws X {
        write(out, Options.DEFAULT, source);
    }

    /** Lets {@code source} write a document with these options, and finishes it unless that throws. */
    public static <X extends Exception> void write(OutputStream out, Options options, Action<Html, X> source) throws X {
        Html html = to(out, options);
        source.accept(html);
        html.finish();
    }

    /** Returns what {@code source} writes. */
    public static <X extends Exception> String render(Action<Html, X> source) throws X {
        return render(Options.DEFAULT, source);
    }

    /** Returns what {@code source} writes with these options. */
    public static <X extends Exception> String render(Options options, Action<Html, X> source) throws X {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        write(bytes, options, source);
        return bytes.toString(UTF_8);
    }

    /**
     * Renders {@code source} once, into markup that is written by a plain copy. For the static parts of a page. It uses
     * the default options, whatever page it is later written to, and {@link Xml} refuses it.
     */
    public static <X extends Exception> Markup capture(Action<Html, X> source) throws X {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        write(bytes, Options.DEFAULT.inOrder(true), source);
        return new Encoded(bytes.toByteArray());
    }

    /** Writes {@code <!DOCTYPE html>}. */
    public void doctype() {
        writer.content.writeInvisible("The doctype", "<!DOCTYPE html>");
    }

    /** Writes a table around {@link #tableContent(Columns, Rows)}. */
    public <T> void table(Columns<T> columns, Rows<? extends T> rows) {
        table(() -> tableContent(columns, rows));
    }

    /** Writes a table around {@link #tableContent(Columns, Rows)}. */
    public <T> void table(Columns<T> columns, Iterable<? extends T> rows) {
        table(columns, Rows.of(rows));
    }

    /**
     * Writes a table's head, its body and, if a column has a total, its foot. Numbers and dates follow the column's
     * format. Cells with a number have the class {@code num}, and so has the header of a column whose first value is one.
     */
    public <T> void tableContent(Columns<T> columns, Rows<? extends T> rows) {
        tableContent(columns, rows, (th, column) -> th.text(column.header()));
    }

    /** As {@link #tableContent(Columns, Rows)}, with headers of your own, such as links that sort. The function gets each {@code th} before its content, and the column with its translated header. */
    public <T> void tableContent(
            Columns<T> columns, Rows<? extends T> rows, BiConsumer<Element, ColumnSpec<T>> headers) {
        if (!isSkipping()) {
            new HtmlTable<>(this, columns, requireNonNull(headers, "headers")).write(rows);
        }
    }

    /** As {@link #tableContent(Columns, Rows)}, for items that are already at hand. */
    public <T> void tableContent(Columns<T> columns, Iterable<? extends T> rows) {
        tableContent(columns, Rows.of(rows));
    }

    /**
     * Waits here for the deferred parts so far, and writes each as it arrives. The end of the body, or else of the document,
     * does this by itself.
     */
    public void awaitDeferred() {
        if (lateParts != null) {
            lateParts.writeAll();
        }
    }

    /** Begins a part whose data is still on its way. Nothing is written until {@link Deferred#with}. */
    public <T> Deferred<T> defer(CompletionStage<T> stage) {
        if (lateParts == null) {
            lateParts = new LateParts(this);
            writer.beforeEnd = lateParts::writeAll;
        }
        return new Deferred<>(lateParts, requireNonNull(stage, "stage"));
    }
}
