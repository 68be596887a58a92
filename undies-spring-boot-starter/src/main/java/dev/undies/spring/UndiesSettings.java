package dev.undies.spring;

import static java.util.Objects.requireNonNull;

import dev.undies.markup.Options;
import dev.undies.sheet.Format;
import dev.undies.sheet.WorkbookOptions;
import dev.undies.sheet.csv.Csv;
import dev.undies.sheet.xls.Xls;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import dev.undies.spring.internal.Config;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What views and downloads are written with. Boot makes one from the {@code undies.*} properties; declare your own bean
 * to replace it, or to change the defaults without Boot. It is read once, at start-up.
 */
public final class UndiesSettings {
    private Options markupOptions = Options.DEFAULT;
    private WorkbookOptions workbookOptions = WorkbookOptions.DEFAULT;
    private List<Format> formats = Xls.isAvailable()
            ? List.of(Xlsx.FORMAT, Xmlss.FORMAT, Csv.FORMAT, Xls.FORMAT)
            : List.of(Xlsx.FORMAT, Xmlss.FORMAT, Csv.FORMAT);
    private String formatParameter = "format";
    private int firstBufferSize = 32 * 1024;
    private int maxConcurrentExports;
    private Duration retryAfter = Duration.ofSeconds(10);
    private boolean preloadCsrfToken = true;
    private String nonceAttribute = "cspNonce";
    private @Nullable Path viewFolder;

    /** Starts with the same defaults as the properties. */
    public UndiesSettings() {}

    /** Sets the options of HTML, XML and text. */
    public void setMarkupOptions(Options options) {
        markupOptions = requireNonNull(options, "options");
    }

    /** Sets the options of workbooks. */
    public void setWorkbookOptions(WorkbookOptions options) {
        workbookOptions = requireNonNull(options, "options");
    }

    /** Sets the workbook formats that are offered. The first is the default. */
    public void setFormats(List<? extends Format> formats) {
        if (formats.isEmpty()) {
            throw new IllegalArgumentException("The list of formats is empty; offer at least one.");
        }
        this.formats = List.copyOf(formats);
    }

    /** Sets the query parameter that chooses the format. */
    public void setFormatParameter(String name) {
        formatParameter = requireNonNull(name, "name");
    }

    /** Sets how many bytes are held back. A document that fits gets a length, and a failure within it an error page. */
    public void setFirstBufferSize(int bytes) {
        firstBufferSize = notNegative("size of the first buffer", bytes);
    }

    /** Answers 503 while this many workbooks are being written. Zero means no limit. */
    public void setMaxConcurrentExports(int exports) {
        maxConcurrentExports = notNegative("limit on concurrent exports", exports);
    }

    /** Sets the {@code Retry-After} of that answer. */
    public void setRetryAfter(Duration delay) {
        notNegative("delay before a retry, in seconds,", Math.toIntExact(delay.toSeconds()));
        retryAfter = delay;
    }

    /** Sets whether Spring Security's CSRF token, and with it the session, is made before a page starts to stream. */
    public void setPreloadCsrfToken(boolean preload) {
        preloadCsrfToken = preload;
    }

    /** Sets the request attribute that holds the Content-Security-Policy nonce. */
    public void setNonceAttribute(String name) {
        nonceAttribute = requireNonNull(name, "name");
    }

    /** Also serves views from the {@code .java} files in this folder, reloading them when they change. Null is off. */
    public void setViewFolder(@Nullable Path folder) {
        viewFolder = folder;
    }

    Config toConfig() {
        return new Config(
                markupOptions,
                workbookOptions,
                formats,
                formatParameter,
                firstBufferSize,
                maxConcurrentExports,
                retryAfter,
                preloadCsrfToken,
                nonceAttribute,
                viewFolder);
    }

    private static int notNegative(String what, int value) {
        if (value < 0) {
            throw new IllegalArgumentException("The " + what + " is " + value + "; give zero or more.");
        }
        return value;
    }
}
