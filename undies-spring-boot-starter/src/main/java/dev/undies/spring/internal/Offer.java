package dev.undies.spring.internal;

import dev.undies.markup.Options;
import dev.undies.sheet.Format;
import dev.undies.sheet.Workbook;
import dev.undies.sheet.WorkbookOptions;
import java.io.OutputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/**
 * One form that a view or download can take.
 *
 * @param format the word for it in {@code ?format=}
 * @param fileName the name to save it under; only workbooks have one
 */
public record Offer(
        String format, String contentType, @Nullable String fileName, Binder binder, Body body) {
    static final String HTML = "html";

    /** Makes a template's model from the controller's. */
    @FunctionalInterface
    public interface Binder {
        @Nullable
        Object bind(Map<String, @Nullable Object> attributes);
    }

    /** Writes the document, and runs {@code beforeFinish} once only its closing bytes are missing. */
    @FunctionalInterface
    public interface Body {
        void write(
                @Nullable Object model,
                OutputStream out,
                Options markup,
                WorkbookOptions workbook,
                Runnable beforeFinish)
                throws Exception;
    }

    /** What a builder is given to write. */
    @FunctionalInterface
    public interface Content<B> {
        void write(B builder, @Nullable Object model) throws Exception;
    }

    public static Offer workbook(Format format, String baseName, Content<Workbook> content, Binder binder) {
        return new Offer(
                format.name(),
                format.contentType(),
                FileNames.of(baseName, format.extension()),
                binder,
                (model, out, markup, options, beforeFinish) -> Workbook.write(format, out, options, book -> {
                    content.write(book, model);
                    beforeFinish.run();
                }));
    }

    boolean isWorkbook() {
        return fileName != null;
    }

    MediaType mediaType() {
        return MediaType.parseMediaType(contentType);
    }
}
