package dev.undies.spring;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.undies.Action;
import dev.undies.sheet.Format;
import dev.undies.sheet.Workbook;
import dev.undies.spring.internal.Envelope;
import dev.undies.spring.internal.Job;
import dev.undies.spring.internal.Offer;
import dev.undies.spring.internal.Renderer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A workbook to return from a controller method or an {@code @ExceptionHandler}, bare or as the body of a {@code
 * ResponseEntity}, or from a functional endpoint as the body of a {@code ServerResponse}. It is written on the request's
 * thread once the method has returned. Immutable.
 *
 * <pre>{@code
 * return Download.workbook("orders", book -> book.table("Orders", COLUMNS, orders.all()));
 * }</pre>
 */
public final class Download {
    static final String MISPLACED =
            "A Download cannot be written here. In Spring MVC, return it from a controller method or an @ExceptionHandler, bare or in a ResponseEntity, or as the body of a ServerResponse that is not asynchronous. It cannot be part of another value or of an event, and WebFlux cannot write it.";

    private final String fileName;
    private final Action<Workbook, ?> content;
    private final @Nullable Format format;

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

    /** The file name may hold a date or an id, so {@code name} is what logs and metrics call this. */
    Job toJob(String name, Renderer renderer, Envelope envelope) {
        return new Job(name, offers(renderer.formats()), Map.of(), null, true, envelope);
    }

    List<Offer> offers(List<Format> usual) {
        return (format != null ? List.of(format) : usual)
                .stream()
                        .map(each ->
                                Offer.workbook(each, fileName, (book, model) -> content.accept(book), model -> null))
                        .toList();
    }

    /** Jackson would otherwise write an empty object, with the status 200. */
    @JsonValue
    @SuppressWarnings("DoNotCallSuggester") // Only Jackson calls it.
    String refuseJson() {
        throw new IllegalStateException(MISPLACED);
    }
}
