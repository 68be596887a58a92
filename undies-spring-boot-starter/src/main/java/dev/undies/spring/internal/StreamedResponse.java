package dev.undies.spring.internal;

import static java.util.Objects.requireNonNull;

import dev.undies.output.Outputs;
import dev.undies.output.internal.RowCounter;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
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
 */
public final class StreamedResponse extends OutputStream implements RowCounter {
    private static final String NO_PROXY_BUFFERING = "X-Accel-Buffering";

    private final Job job;
    private final Offer offer;
    private final Config config;
    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final boolean embedded;
    private byte[] held = {};
    private int heldCount;
    private @Nullable OutputStream target;
    private @Nullable PrintWriter writer;
    private @Nullable Map<String, List<String>> headersBefore;
    private boolean ending;
    private boolean clientGone;
    private long bytes;
    private long rows;
    private OptionalLong firstByteNanos = OptionalLong.empty();

    StreamedResponse(Job job, Offer offer, Config config, HttpServletRequest request, HttpServletResponse response) {
        this.job = job;
        this.offer = offer;
        this.config = config;
        this.request = request;
        this.response = response;
        embedded = isEmbedded(request, response);
    }

    /** Whether others write to the same response: in an include, or in Spring's wrapper for one of several fragments. */
    static boolean isEmbedded(HttpServletRequest request, HttpServletResponse response) {
        // Spring has no public mark for a fragment; FragmentsTest notices if these classes are renamed.
        String wrapper = response.getClass().getName();
        return request.getDispatcherType() == DispatcherType.INCLUDE
                || response.isCommitted()
                || (wrapper.startsWith("org.springframework.web.servlet.") && wrapper.contains("Fragment"));
    }

    /** The document is about to finish, so its last flush need not commit the response. */
    public void expectEnd() {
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
        if (target == null && length <= config.firstBufferSize() - heldCount) {
            if (heldCount + length > held.length) {
                held = Arrays.copyOf(
                        held, heldCount == 0 ? length : Math.min(config.firstBufferSize(), 2 * (heldCount + length)));
            }
            System.arraycopy(source, offset, held, heldCount, length);
            heldCount += length;
        } else if (target == null) {
            start(true);
            send(source, offset, length);
            push();
        } else {
            send(source, offset, length);
        }
    }

    @Override
    public void flush() throws IOException {
        if (!ending) {
            if (target == null) {
                start(true);
            }
            push();
        }
    }

    /** Sends what is still held back; the container ends the response. */
    void complete() throws IOException {
        if (target == null) {
            start(false);
        }
        Transfer.of(request).finished();
    }

    /** Without a length, since finding that out would take the whole render. */
    void sendHeadOnly() throws IOException {
        if (!embedded) {
            ShallowEtagHeaderFilter.disableContentCaching(request);
            setHeaders();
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

    boolean isEmbedded() {
        return embedded;
    }

    boolean isClientGone() {
        return clientGone;
    }

    long bytes() {
        return bytes;
    }

    long rows() {
        return rows;
    }

    OptionalLong firstByteNanos() {
        return firstByteNanos;
    }

    private void start(boolean streaming) throws IOException {
        if (!response.isCommitted()) {
            if ((streaming || embedded) && offer.format().equals(Offer.HTML) && config.preloadCsrfToken()) {
                // The token may need a session, and its cookie cannot be sent later.
                Csrf.token(request);
            }
            if (streaming || embedded) {
                headersBefore = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
                for (String name : response.getHeaderNames()) {
                    headersBefore.put(name, List.copyOf(response.getHeaders(name)));
                }
            }
            setHeaders();
            if (streaming) {
                ShallowEtagHeaderFilter.disableContentCaching(request);
                response.setHeader(NO_PROXY_BUFFERING, "no");
            } else if (!embedded) {
                response.setContentLength(heldCount);
            }
            if (streaming || embedded) {
                Transfer.of(request).guard(request, response);
            }
        }
        firstByteNanos = OptionalLong.of(System.nanoTime());
        target = open();
        send(held, 0, heldCount);
        held = new byte[0];
    }

    private void setHeaders() {
        response.setContentType(offer.contentType());
        if (offer.fileName() != null) {
            if (!offer.contentType().contains("charset")) {
                // Tomcat would append the charset that Boot's encoding filter has set, even to a ZIP's type.
                response.setCharacterEncoding((String) null);
            }
            if (!response.containsHeader(HttpHeaders.CONTENT_DISPOSITION)) {
                response.setHeader(HttpHeaders.CONTENT_DISPOSITION, FileNames.disposition(offer.fileName()));
            }
        }
        if (job.offers().size() > 1 && !embedded) {
            response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT);
        }
        job.head().accept(response);
    }

    /** A response has a stream or a writer. Other view technologies take the writer, so fragments do if they can. */
    private OutputStream open() throws IOException {
        if (embedded) {
            try {
                writer = response.getWriter();
                return Outputs.of(writer);
            } catch (IllegalStateException streamAlreadyTaken) {
                writer = null;
            }
        }
        return response.getOutputStream();
    }

    private void send(byte[] source, int offset, int length) throws IOException {
        try {
            requireNonNull(target).write(source, offset, length);
            bytes += length;
        } catch (IOException e) {
            clientGone = true;
            throw e;
        }
    }

    /** Both flushes, since each of them is ignored by one of Spring's wrappers. */
    private void push() throws IOException {
        try {
            requireNonNull(target).flush();
            response.flushBuffer();
            if (writer != null && writer.checkError()) {
                throw new IOException("The response's writer has failed");
            }
        } catch (IOException e) {
            clientGone = true;
            throw e;
        }
    }
}
