package dev.undies.spring;

import static java.util.Objects.requireNonNull;

import dev.undies.markup.Options;
import dev.undies.output.internal.live.Patience;
import dev.undies.sheet.Format;
import dev.undies.sheet.WorkbookOptions;
import dev.undies.sheet.csv.Csv;
import dev.undies.sheet.xls.Xls;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import dev.undies.spring.internal.Config;
import dev.undies.spring.internal.Gzip;
import dev.undies.spring.internal.Surroundings;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.util.MimeTypeUtils;
import org.springframework.util.unit.DataSize;

/**
 * What views and downloads are written with. An {@link UndiesSettingsCustomizer} bean gets to change it at start-up. It
 * begins with the same defaults as Boot's {@code undies.*} properties.
 */
public final class UndiesSettings {
    private Options markupOptions;
    private WorkbookOptions workbookOptions;
    private List<Format> formats = Xls.isAvailable()
            ? List.of(Xlsx.FORMAT, Xmlss.FORMAT, Csv.FORMAT, Xls.FORMAT)
            : List.of(Xlsx.FORMAT, Xmlss.FORMAT, Csv.FORMAT);
    private String formatParameter = "format";
    private int firstBufferSize = 32 * 1024;
    private @Nullable Duration gracePeriod = Duration.ofSeconds(1);
    private @Nullable Duration keepAliveInterval = Duration.ofSeconds(5);
    private Gzip gzip = new Gzip(true, List.of(), 0);
    private int maxConcurrentExports = Integer.MAX_VALUE;
    private Duration retryAfter = Duration.ofSeconds(10);
    private boolean preloadCsrfToken = true;
    private String nonceAttribute = "cspNonce";
    private boolean localize;
    private @Nullable String baseUrl;
    private @Nullable Path viewFolder;

    UndiesSettings(MessageSource messages) {
        markupOptions = Options.DEFAULT.messages(Surroundings.messagesOf(messages));
        workbookOptions = WorkbookOptions.DEFAULT.messages(Surroundings.messagesOf(messages));
    }

    /** Returns the options of HTML, XML and text, to go on from. */
    public Options getMarkupOptions() {
        return markupOptions;
    }

    /** Sets the options of HTML, XML and text. */
    public void setMarkupOptions(Options options) {
        markupOptions = requireNonNull(options, "options");
    }

    /** Returns the options of workbooks, to go on from. */
    public WorkbookOptions getWorkbookOptions() {
        return workbookOptions;
    }

    /** Sets the options of workbooks. */
    public void setWorkbookOptions(WorkbookOptions options) {
        workbookOptions = requireNonNull(options, "options");
    }

    /** Returns the workbook formats that are offered, as an unmodifiable list. */
    public List<Format> getFormats() {
        return formats;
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

    /** Sets how much is held back. A document that fits gets a length, and a failure within it an error page. */
    public void setFirstBufferSize(DataSize size) {
        firstBufferSize = within("size of the first buffer, in bytes,", size.toBytes(), 0);
    }

    /** Sets how long the start of a response waits for the first row, so that a failure can get an error page. Null is for ever. */
    public void setGracePeriod(@Nullable Duration period) {
        Patience.of(period, null);
        gracePeriod = period;
    }

    /** Sets after how long a silence a response gets bytes that change nothing. Null is never. */
    public void setKeepAliveInterval(@Nullable Duration interval) {
        Patience.of(null, interval);
        keepAliveInterval = interval;
    }

    /** Sets whether XMLSS and CSV are gzipped for a client that accepts it, as they are by default. */
    public void setGzipDownloads(boolean gzipped) {
        gzip = new Gzip(gzipped, gzip.markupTypes(), gzip.leastMarkup());
    }

    /** Gzips HTML, XML and text of these content types and at least this size, for a client that accepts it. By default none is. */
    public void setGzipMarkup(List<String> contentTypes, DataSize leastSize) {
        gzip = new Gzip(
                gzip.downloads(),
                contentTypes.stream()
                        .flatMap(types -> MimeTypeUtils.parseMimeTypes(types).stream())
                        .toList(),
                within("least size to gzip, in bytes,", leastSize.toBytes(), 0));
    }

    /** Answers 503 while this many workbooks, at least one, are being written. By default there is no limit. */
    public void setMaxConcurrentExports(int exports) {
        maxConcurrentExports = within("limit on concurrent exports", exports, 1);
    }

    /** Sets the {@code Retry-After} of that answer. */
    public void setRetryAfter(Duration delay) {
        within("delay before a retry, in seconds,", delay.toSeconds(), 0);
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

    /** Sets whether the options get the locale of each request, or the one given to a {@link ViewRenderer}. By default they do not. */
    public void setLocalize(boolean localize) {
        this.localize = localize;
    }

    /**
     * Sets the application's public address with its context path, for URLs outside a request. Null is none.
     *
     * @throws IllegalArgumentException unless it has a scheme and a host, and no query or fragment
     */
    public void setBaseUrl(@Nullable URI address) {
        if (address != null
                && (address.getScheme() == null
                        || address.getRawAuthority() == null
                        || address.getRawQuery() != null
                        || address.getRawFragment() != null)) {
            throw new IllegalArgumentException(
                    "The base address is " + address + "; give one like https://example.com/shop.");
        }
        baseUrl = address == null ? null : address.toASCIIString().replaceFirst("/+$", "");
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
                Patience.of(gracePeriod, keepAliveInterval),
                gzip,
                maxConcurrentExports,
                retryAfter,
                preloadCsrfToken,
                nonceAttribute,
                localize,
                baseUrl,
                viewFolder);
    }

    private static int within(String what, long value, int least) {
        if (value < least || value > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    "The " + what + " is " + value + "; give " + least + " to " + Integer.MAX_VALUE + ".");
        }
        return (int) value;
    }
}
