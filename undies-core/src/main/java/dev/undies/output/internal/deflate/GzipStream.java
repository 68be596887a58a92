package dev.undies.output.internal.deflate;

import dev.undies.output.internal.Output;
import dev.undies.output.internal.Words;
import java.io.OutputStream;
import java.util.zip.CRC32;

/**
 * Writes gzip (RFC 1952). Every flush sends something, if only an empty block. Only {@link #finish} writes the trailer, so
 * a document that failed is no valid gzip either. The stream below is never closed, and its failures are thrown as {@link
 * OutputException}.
 */
public final class GzipStream extends OutputStream {
    /** The magic number, deflate, no flags, no time, and an unknown system. */
    private static final byte[] HEADER = {0x1F, (byte) 0x8B, 8, 0, 0, 0, 0, 0, 0, -1};

    private final Output out;
    private final Compressor compressor;
    private final CRC32 crc = new CRC32();
    private long size;

    public GzipStream(OutputStream stream) {
        out = new Output(stream);
        compressor = new FastCompressor(out);
        out.write(HEADER);
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        size += length;
        crc.update(bytes, offset, length);
        compressor.write(bytes, offset, length);
    }

    @Override
    public void flush() {
        compressor.sync();
        out.flush();
    }

    /** Hands the rest to the stream, without flushing it. */
    public void finish() {
        compressor.end();
        compressor.release();
        int at = out.reserve(Long.BYTES);
        Words.putLong(out.bytes, at, size << 32 | crc.getValue());
        out.position = at + Long.BYTES;
        out.drain();
        out.release();
    }
}
