package dev.undies.sheet.xlsx.internal.opc;

import dev.undies.output.internal.Output;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;

/** Bytes that have to wait until the sheet's rows have ended. Written once, and then read once. */
public final class Spool extends OutputStream {
    private final Overflow overflow;
    private final Deque<Overflow.Chunk> chunks = new ArrayDeque<>();
    private final ByteArrayOutputStream last = new ByteArrayOutputStream();

    public Spool(Overflow overflow) {
        this.overflow = overflow;
    }

    @Override
    public void write(int b) {
        last.write(b);
        storeIfFull();
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, Overflow.CHUNK - last.size());
            last.write(bytes, offset + done, count);
            done += count;
            storeIfFull();
        }
    }

    public void writeInts(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Integer.BYTES);
        bytes.asIntBuffer().put(values);
        write(bytes.array(), 0, bytes.capacity());
    }

    /** Ends the writing. */
    public Reader read() {
        byte[] rest = last.toByteArray();
        chunks.add(() -> rest);
        return new Reader();
    }

    private void storeIfFull() {
        if (last.size() == Overflow.CHUNK) {
            chunks.add(overflow.store(last.toByteArray()));
            last.reset();
        }
    }

    public final class Reader {
        private byte[] chunk = {};
        private int at;

        private Reader() {}

        public int nextInt() {
            int value = 0;
            for (int i = 0; i < Integer.BYTES; i++) {
                fill();
                value = value << 8 | (chunk[at++] & 0xFF);
            }
            return value;
        }

        /** Copies this many bytes, or as many as are left. */
        public void copy(long count, Output out) {
            for (long left = count; left > 0 && fill(); ) {
                int step = (int) Math.min(Math.min(left, Output.DEFAULT_SIZE / 2), chunk.length - at);
                out.write(chunk, at, step);
                at += step;
                left -= step;
            }
        }

        private boolean fill() {
            while (at == chunk.length && !chunks.isEmpty()) {
                chunk = chunks.remove().read();
                at = 0;
            }
            return at < chunk.length;
        }
    }
}
