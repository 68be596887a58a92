package dev.undies.spring.autoconfigure;

import java.net.URI;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The {@code undies.*} properties.
 *
 * @param enabled Whether to set up Undies views and downloads.
 * @param formatParameter Query parameter that chooses the format.
 * @param firstBufferSize How much is held back. A document that fits gets a Content-Length, and a failure within it an error page.
 * @param flushInterval How long rows may wait before they are flushed.
 * @param gracePeriod How long the start of a response waits for the first row, so that a failure can get an error page. A duration, or "never".
 * @param keepAliveInterval After how long a silence a response gets bytes that change nothing. A duration, or "never".
 * @param timeZone Zone in which tables show an Instant, unless the request's locale context has one.
 * @param localize Whether tables and workbooks follow the request's locale.
 * @param baseUrl Public address of the application, with its context path, for URLs outside a request.
 * @param viewFolder Folder of .java files to serve as views, reloaded when they change. For development; needs a JDK.
 */
@ConfigurationProperties("undies")
record UndiesProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue("format") String formatParameter,
        @DefaultValue("32KB") DataSize firstBufferSize,
        @DefaultValue("100ms") Duration flushInterval,
        @DefaultValue("1s") String gracePeriod,
        @DefaultValue("5s") String keepAliveInterval,
        @DefaultValue("UTC") ZoneId timeZone,
        @DefaultValue("false") boolean localize,
        @Nullable URI baseUrl,
        @Nullable String viewFolder,
        @DefaultValue MarkupProperties markup,
        @DefaultValue SheetProperties sheet) {

    /**
     * HTML, XML and text.
     *
     * @param indent Spaces for each level of pretty printing. Zero turns it off.
     * @param inOrder Whether deferred parts are awaited where they stand, which needs no JavaScript.
     * @param strict Whether the expressions of Alpine, Vue, Datastar and htmx take only trusted values, and a script's source, a base and a refresh only those or relative URLs.
     * @param urlSchemes Schemes that URLs may have besides the usual ones, such as geo.
     * @param preloadCsrfToken Whether the CSRF token, and with it the session, is made before a page starts to stream.
     * @param nonceAttribute Request attribute that holds the Content-Security-Policy nonce.
     * @param gzip Whether Undies itself gzips its views when server.compression.enabled is set. Otherwise the server does.
     */
    record MarkupProperties(
            @DefaultValue("0") int indent,
            @DefaultValue("false") boolean inOrder,
            @DefaultValue("false") boolean strict,
            @DefaultValue List<String> urlSchemes,
            @DefaultValue("true") boolean preloadCsrfToken,
            @DefaultValue("cspNonce") String nonceAttribute,
            @DefaultValue("true") boolean gzip) {}

    /**
     * Workbooks.
     *
     * @param defaultFormat Format of a workbook when the request names none: xlsx, xmlss, csv or xls. By default the first that is offered.
     * @param formats Formats to offer. By default all, and xls only if Apache POI is present.
     * @param strict Whether decoration that a format cannot hold, or a mended name, is an error.
     * @param cutLongText Whether text over 32,767 characters is cut and reported, instead of being an error.
     * @param maxConcurrentExports How many workbooks may be written at a time before further requests get 503. By default there is no limit.
     * @param retryAfter Retry-After of that answer.
     * @param gzip Whether XMLSS and CSV are gzipped for a client that accepts it.
     */
    record SheetProperties(
            @Nullable String defaultFormat,
            @Nullable List<String> formats,
            @DefaultValue("false") boolean strict,
            @DefaultValue("false") boolean cutLongText,
            @Nullable Integer maxConcurrentExports,
            @DefaultValue("10s") Duration retryAfter,
            @DefaultValue("true") boolean gzip,
            @DefaultValue XlsxProperties xlsx,
            @DefaultValue XmlssProperties xmlss,
            @DefaultValue CsvProperties csv,
            @DefaultValue XlsProperties xls) {}

    /**
     * XLSX.
     *
     * @param compressionLevel Level of zlib compression, 1 to 9. By default the faster encoder of Undies is used.
     * @param cellReferences Whether each cell states its address, which many readers need.
     */
    record XlsxProperties(
            @Nullable Integer compressionLevel,
            @DefaultValue("true") boolean cellReferences) {}

    /**
     * XML Spreadsheet.
     *
     * @param namedXls Whether the file is named .xls, so that it always opens in Excel, which then warns.
     */
    record XmlssProperties(@DefaultValue("false") boolean namedXls) {}

    /**
     * CSV.
     *
     * @param separator Field separator: a comma, semicolon, tab or vertical bar.
     * @param decimalMark Decimal mark: a point or a comma.
     * @param followLocale Whether the locale chooses the separator and the decimal mark. Needs undies.localize.
     * @param byteOrderMark Whether the file starts with a byte-order mark, without which Excel does not read it as UTF-8.
     * @param guardFormulas Whether text that looks like a formula gets a leading apostrophe.
     */
    record CsvProperties(
            @DefaultValue(",") String separator,
            @DefaultValue(".") String decimalMark,
            @DefaultValue("false") boolean followLocale,
            @DefaultValue("true") boolean byteOrderMark,
            @DefaultValue("true") boolean guardFormulas) {}

    /**
     * Excel 97.
     *
     * @param maxCells How many cells a workbook may have. This format is built in memory.
     */
    record XlsProperties(@DefaultValue("250000") int maxCells) {}
}
