package dev.undies.spring;

import static java.util.Objects.requireNonNull;

import dev.undies.Action;
import dev.undies.sheet.Format;
import dev.undies.sheet.Workbook;
import org.jspecify.annotations.Nullable;

/**
 * A workbook to return from a controller method, bare or as the body of a {@code ResponseEntity}. It is written on the
 * request's thread once the method has returned. Immutable.
 *
 * <pre>{@code
 * return Download.workbook("orders", book -> book.table("Orders", COLUMNS, orders.all()));
 * }</pre>
 */
public final class Download {
    final String fileName;
    final Action<Workbook, ?> content;
    final @Nullable Format format;

    private Download(String fileName, Action<Workbook, ?> content, @Nullable Format format) {
        this.fileName = fileName;
        this.content = content;
        this.format = format;
    }

    /** Returns a download in the format that the request asks for. The name may be any text; the extension is added. */
    public static Download workbook(String fileName, Action<Workbook, ?> content) {
        return new Download(requireNonNull(fileName, "fileName"), requireNonNull(content, "content"), null);
    }

    /**
     * Returns this download in one fixed format. A request that asks for another gets 406. The format is used exactly as
     * given: the application's list of formats and their properties, such as the CSV separator, do not apply.
     */
    public Download as(Format format) {
        return new Download(fileName, content, requireNonNull(format, "format"));
    }
}
