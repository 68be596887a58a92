package dev.undies.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** An output stream that tells what was flushed from what was only written. */
public final class Wire extends ByteArrayOutputStream {
    private int flushed;
    private boolean closed;

    @Override
    public void flush() {
        flushed = count;
    }

    @Override
    public void close() {
        closed = true;
    }

    public byte[] flushedBytes() {
        return Arrays.copyOf(buf, flushed);
    }

    public String flushedText() {
        return new String(flushedBytes(), UTF_8);
    }

    public boolean isClosed() {
        return closed;
    }

    public static OutputStream broken() {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("Broken pipe");
            }
        };
    }
}
