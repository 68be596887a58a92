package dev.undies.sheet.xlsx.internal;

import dev.undies.output.internal.Output;
import java.util.zip.Deflater;

/** Deflate by the JDK's zlib. */
final class ZlibCompressor implements Compressor {
    private static final int CHUNK = 4096;

    private final Output out;
    private final Deflater deflater;

    ZlibCompressor(Output out, int level) {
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
        int count;
        do {
            count = deflate(Deflater.SYNC_FLUSH);
        } while (count == CHUNK);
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
