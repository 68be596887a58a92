package dev.undies.spring.internal;

import static java.util.Objects.requireNonNull;

import dev.undies.output.internal.deflate.GzipStream;
import dev.undies.output.internal.live.Host;
import dev.undies.output.internal.live.LiveStream;
import dev.undies.output.internal.live.RowCounter;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.ShallowEtagHeaderFilter;

/**
 * Owns the servlet response for one render. It touches neither headers nor stream until the first bytes must leave, so a
 * failure before that leaves nothing behind. It never closes the stream, which would make a cut-off file look complete.
 *
 * <p>While the document is being written, a {@link LiveStream} above it sees to it that one thread at a time calls here.
 */
final class StreamedResponse extends OutputStream implements RowCounter, Host {
    private static final String NO_PROXY_BUFFERING = "X-Accel-Buffering";

    private final Offer offer;
    private final ResponseHead head;
    private final Placement placement;
    private final Config config;
    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final RequestThread thread;
    private byte[] held = {};
    private int heldCount;
    private volatile @Nullable Wire wire;
    private @Nullable GzipStream gzip;
    private @Nullable Map<String, List<String>> headersBefore;
    private volatile boolean ending;
    private long rows;
    private OptionalLong firstByteNanos = OptionalLong.empty();

    StreamedResponse(
            Offer offer,
            ResponseHead head,
            Placement placement,
            Config config,
            HttpServletRequest request,
            HttpServletResponse response,
            RequestThread thread) {
        this.offer = offer;
        this.head = head;
        this.placement = placement;
        this.config = config;
        this.request = request;
        this.response = response;
        this.thread = thread;
    }

    @Override
    public boolean hasStarted() {
        return wire != null;
    }

    @Override
    public boolean wantsFiller() {
        return gzip == null && placement == Placement.ALONE;
    }

    @Override
    public void beforeFirstSource() {
        SpringSession session = response.isCommitted() ? null : SpringSession.of(response);
        if (session != null) {
            preloadCsrfToken();
            session.saveNow(request);
        }
    }

    @Override
    public void inBackground(Runnable code) {
        thread.run(code);
    }

    /** The document is about to finish, so its last flush need not commit the response. */
    void expectEnd() {
        ending = true;
    }

    @Override
    public void countRow() {
        rows++;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] source, int offset, int length) throws IOException {
        if (wire == null && length <= config.firstBufferSize() - heldCount) {
            if (heldCount + length > held.length) {
                held = Arrays.copyOf(
                        held, heldCount == 0 ? length : Math.min(config.firstBufferSize(), 2 * (heldCount + length)));
            }
            System.arraycopy(source, offset, held, heldCount, length);
            heldCount += length;
        } else if (wire == null) {
            start(true);
            body().write(source, offset, length);
            body().flush();
        } else {
            body().write(source, offset, length);
        }
    }

    @Override
    public void flush() throws IOException {
        if (!ending) {
            if (wire == null) {
                start(true);
            }
            body().flush();
        }
    }

    /** Sends what is still held back; the container ends the response. */
    void complete() throws IOException {
        if (wire == null && placement == Placement.ALONE) {
            sendWhole();
        } else if (wire == null) {
            start(false);
        } else if (gzip != null) {
            gzip.finish();
        }
        Transfer.of(request).finished();
    }

    /** Without a length, since finding that out would take the whole render. */
    void sendHeadOnly() throws IOException {
        if (placement == Placement.ALONE) {
            ShallowEtagHeaderFilter.disableContentCaching(request);
            head.set(head.allowsGzip());
            response.getOutputStream().flush();
        }
    }

    /** After a failure: clears the way for an error response, or returns false if bytes have left. */
    boolean takeBack() {
        if (response.isCommitted()) {
            Transfer.of(request).failed();
            return false;
        }
        Transfer.of(request).finished();
        if (headersBefore != null) {
            // Some filter buffered what was sent. Only reset() removes headers, so the earlier ones are put back.
            Map<String, List<String>> kept = headersBefore;
            kept.put(HttpHeaders.SET_COOKIE, List.copyOf(response.getHeaders(HttpHeaders.SET_COOKIE)));
            response.reset();
            kept.forEach((name, values) -> values.stream()
                    .filter(value -> !response.getHeaders(name).contains(value))
                    .forEach(value -> response.addHeader(name, value)));
        }
        return true;
    }

    /**
     * After a failed write: lifts the guard, which Tomcat would log as an error. It stays unless the container's own
     * response fails too, since the failure may have been some filter's, with the client still listening.
     */
    void endQuietly() {
        ServletResponse containers = response;
        while (containers instanceof ServletResponseWrapper wrapper) {
            containers = wrapper.getResponse();
        }
        try {
            containers.flushBuffer();
        } catch (IOException | IllegalStateException reallyGone) {
            Transfer.of(request).finished();
        }
    }

    /** What a write to the client threw, if one did. */
    @Nullable
    IOException clientFailure() {
        Wire open = wire;
        return open == null ? null : open.failure();
    }

    long bytes() {
        Wire open = wire;
        return open == null ? 0 : open.bytes();
    }

    long rows() {
        return rows;
    }

    OptionalLong firstByteNanos() {
        return firstByteNanos;
    }

    private void sendWhole() throws IOException {
        boolean compresses =
                !response.isCommitted() && head.allowsGzip() && config.gzip().isWorthIt(offer, heldCount);
        if (compresses) {
            ByteArrayOutputStream compressed = new ByteArrayOutputStream();
            GzipStream stream = new GzipStream(compressed);
            stream.write(held, 0, heldCount);
            stream.finish();
            held = compressed.toByteArray();
            heldCount = held.length;
        }
        if (!response.isCommitted()) {
            head.set(compresses);
            response.setContentLength(heldCount);
        }
        open(false);
    }

    /** Begins a response of unknown length. A part of one that was held back whole is not {@code streaming}. */
    private void start(boolean streaming) throws IOException {
        boolean compresses = !response.isCommitted() && head.allowsGzip();
        if (!response.isCommitted()) {
            preloadCsrfToken();
            headersBefore = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            for (String name : response.getHeaderNames()) {
                headersBefore.put(name, List.copyOf(response.getHeaders(name)));
            }
            head.set(compresses);
            if (streaming) {
                ShallowEtagHeaderFilter.disableContentCaching(request);
                response.setHeader(NO_PROXY_BUFFERING, "no");
            }
            Transfer.of(request).guard(request, response);
        }
        open(compresses);
    }

    private void open(boolean compresses) throws IOException {
        firstByteNanos = OptionalLong.of(System.nanoTime());
        Wire opened = new Wire(response, placement);
        gzip = compresses ? new GzipStream(opened) : null;
        wire = opened;
        body().write(held, 0, heldCount);
        held = new byte[0];
    }

    private OutputStream body() {
        return gzip != null ? gzip : requireNonNull(wire);
    }

    /** The token may need a session, whose cookie cannot be sent later. */
    private void preloadCsrfToken() {
        if (offer.format().equals(Offer.HTML) && config.preloadCsrfToken()) {
            Csrf.token(request);
        }
    }
}
