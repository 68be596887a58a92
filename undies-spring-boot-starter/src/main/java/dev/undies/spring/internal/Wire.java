package dev.undies.spring.internal;

import dev.undies.output.Outputs;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.net.SocketTimeoutException;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The servlet's stream or writer. It remembers a failure of its own, which alone tells that the client is gone. */
final class Wire extends OutputStream {
    private final HttpServletResponse response;
    private final OutputStream target;
    private final @Nullable PrintWriter writer;
    private @Nullable IOException failure;
    private long bytes;

    /**
     * A response has a stream or a writer. Other view technologies take the writer, so fragments do if they can. The writer
     * of a server-sent event encodes in the JVM's default charset, so events do not.
     */
    Wire(HttpServletResponse response, Placement placement) throws IOException {
        this.response = response;
        writer = placement == Placement.EMBEDDED ? writerOf(response) : null;
        target = writer != null ? Outputs.of(writer) : response.getOutputStream();
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] source, int offset, int length) throws IOException {
        try {
            target.write(source, offset, length);
            bytes += length;
        } catch (IOException e) {
            throw failed(e);
        }
    }

    /** Both flushes, since each of them is ignored by one of Spring's wrappers. */
    @Override
    public void flush() throws IOException {
        try {
            target.flush();
            response.flushBuffer();
            if (writer != null && writer.checkError()) {
                throw new IOException("The response's writer has failed");
            }
        } catch (IOException e) {
            throw failed(e);
        }
    }

    long bytes() {
        return bytes;
    }

    @Nullable
    IOException failure() {
        return failure;
    }

    /** Whether the server gave up on a client that had stopped reading. Tomcat over HTTP/2 says so only in words. */
    static boolean isTimeout(IOException failure) {
        return Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .anyMatch(cause -> cause instanceof SocketTimeoutException
                        || cause instanceof TimeoutException
                        || String.valueOf(cause.getMessage())
                                .toLowerCase(Locale.ROOT)
                                .contains("timeout"));
    }

    private IOException failed(IOException cause) {
        failure = failure == null ? cause : failure;
        return cause;
    }

    private static @Nullable PrintWriter writerOf(HttpServletResponse response) throws IOException {
        try {
            return response.getWriter();
        } catch (IllegalStateException streamAlreadyTaken) {
            return null;
        }
    }
}
