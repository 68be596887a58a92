package dev.undies.spring.internal;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ETag;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;

/** The headers that describe the chosen format and coding, and the answer to a conditional request for them. */
final class ResponseHead {
    private final Job job;
    private final Offer offer;
    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final HttpHeaders given;
    private final boolean alone;
    private final boolean localized;
    private final boolean compressible;
    private final boolean compressed;

    ResponseHead(
            Job job,
            Offer offer,
            Config config,
            Placement placement,
            HttpServletRequest request,
            HttpServletResponse response) {
        this.job = job;
        localized = config.localize();
        this.offer = offer;
        this.request = request;
        this.response = response;
        given = job.envelope().headers();
        alone = placement == Placement.ALONE;
        compressible = alone
                && config.gzip().covers(offer)
                && !has(HttpHeaders.CONTENT_ENCODING)
                && !has(HttpHeaders.CONTENT_LENGTH);
        compressed = compressible && Gzip.isAccepted(request);
    }

    /** Whether the body is to be gzipped, unless it turns out to be small or the view sets a coding of its own. */
    boolean allowsGzip() {
        return compressed && !response.containsHeader(HttpHeaders.CONTENT_ENCODING);
    }

    /** Answers 304 or 412 and returns true, if the request's conditions say so. */
    boolean answersCondition() {
        HttpStatusCode status = job.envelope().status();
        boolean applies = alone
                && (given.getFirst(HttpHeaders.ETAG) != null
                        || given.getFirst(HttpHeaders.LAST_MODIFIED) != null
                        || response.containsHeader(HttpHeaders.ETAG))
                && (status != null ? status.value() : response.getStatus()) == HttpServletResponse.SC_OK;
        int answer = applies
                ? Preconditions.status(request, entityTag(), given.getLastModified())
                : HttpServletResponse.SC_OK;
        if (answer == HttpServletResponse.SC_NOT_MODIFIED) {
            setValidators();
        }
        if (answer != HttpServletResponse.SC_OK) {
            response.setStatus(answer);
        }
        return answer != HttpServletResponse.SC_OK;
    }

    void set(boolean gzipped) {
        if (offer.fileName() != null && !response.containsHeader(HttpHeaders.CONTENT_DISPOSITION)) {
            response.setHeader(HttpHeaders.CONTENT_DISPOSITION, FileNames.disposition(offer.fileName()));
        }
        setValidators();
        String type = contentType();
        response.setContentType(type);
        if (offer.isWorkbook() && !type.contains("charset")) {
            // Tomcat would append the charset that Boot's encoding filter has set, even to a ZIP's type.
            response.setCharacterEncoding((String) null);
        }
        if (gzipped) {
            response.setHeader(HttpHeaders.CONTENT_ENCODING, "gzip");
        }
    }

    /** What a 304 shares with the full response. */
    private void setValidators() {
        String tag = alone ? entityTag() : null;
        job.envelope().copyTo(response);
        if (tag != null) {
            response.setHeader(HttpHeaders.ETAG, tag);
        }
        if (job.offers().size() > 1 && alone) {
            response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT);
        }
        if (localized && alone) {
            response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT_LANGUAGE);
        }
        if (compressible) {
            response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING);
        }
    }

    /** Negotiation has made sure that a given type fits the format. */
    private String contentType() {
        MediaType label = given.getContentType();
        if (label == null || !label.isConcrete()) {
            return offer.contentType();
        }
        return label.getType().equals("text") && label.getCharset() == null
                ? label + ";charset=UTF-8"
                : label.toString();
    }

    /**
     * The application's tag, made different for each format but the first, and for gzip. A tag that is already on the
     * response is only weakened for gzip, since the controller compares that one itself, to skip its work.
     */
    private @Nullable String entityTag() {
        String own = given.getETag();
        String base = own != null ? own : response.getHeader(HttpHeaders.ETAG);
        if (base == null) {
            return null;
        }
        ETag tag = ETag.create(base);
        String format = offer.format().equals(job.offers().get(0).format()) ? "" : "-" + offer.format();
        String coding = compressed && own != null ? "-gzip" : "";
        return new ETag(tag.tag() + format + coding, tag.weak() || (compressed && own == null)).formattedTag();
    }

    private boolean has(String header) {
        return given.getFirst(header) != null || response.containsHeader(header);
    }
}
