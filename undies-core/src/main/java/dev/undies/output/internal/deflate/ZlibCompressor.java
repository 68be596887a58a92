package dev.undies.output.internal.deflate;

import dev.undies.output.internal.Output;
import java.util.zip.Deflater;

/** Deflate by the JDK's zlib. */
public final class ZlibCompressor implements Compressor {
    private static final int CHUNK = 4096;
    private static final byte[] EMPTY_BLOCK = {0, 0, 0, -1, -1};

    private final Output out;
    private final Deflater deflater;

    public ZlibCompressor(Output out, int level) {
        this.out = out;
        deflater = new Deflater(level, true);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        deflater.setInput(bytes, offset, length);
        while (!deflater.needsInput()) {
            deflate(Deflater.NO_FLUSH);
        }
    }

    @Override
    public void sync() {
        long before = out.size();
        int count;
        do {
            count = deflate(Deflater.SYNC_FLUSH);
        } while (count == CHUNK);
        // zlib ignores a second flush in a row.
        if (out.size() == before) {
            out.write(EMPTY_BLOCK);
        }
    }

    @Override
    public void end() {
        deflater.finish();
        while (!deflater.finished()) {
            deflate(Deflater.NO_FLUSH);
        }
        deflater.reset();
    }

    @Override
    public void release() {
        deflater.end();
    }

    private int deflate(int flush) {
        int at = out.reserve(CHUNK);
        int count = deflater.deflate(out.bytes, at, CHUNK, flush);
        out.position += count;
        return count;
    }
}
