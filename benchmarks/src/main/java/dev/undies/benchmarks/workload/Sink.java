package dev.undies.benchmarks.workload;

import java.io.OutputStream;

/** Stands in for a socket: it copies every byte into a small buffer, takes no lock, and keeps only the count. */
public final class Sink extends OutputStream {
    private final byte[] buffer = new byte[64 * 1024];
    private int position;
    private long count;

    @Override
    public void write(int b) {
        position = position == buffer.length ? 0 : position;
        buffer[position++] = (byte) b;
        count++;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        count += length;
        int done = 0;
        while (length - done > buffer.length - position) {
            int room = buffer.length - position;
            System.arraycopy(bytes, offset + done, buffer, position, room);
            done += room;
            position = 0;
        }
        System.arraycopy(bytes, offset + done, buffer, position, length - done);
        position += length - done;
    }

    public long count() {
        return count;
    }
}
