package dev.undies.output.internal;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a few buffers between documents, since clearing a new one costs a tenth of a small page's time. The slots are
 * shared instead of thread-local, so that a million virtual threads still hold only these few.
 */
final class BufferPool {
    static final int BUFFER_SIZE = 16 * 1024;

    private static final int SLOTS = 32;
    private static final AtomicReferenceArray<byte @Nullable []> FREE = new AtomicReferenceArray<>(SLOTS);

    private BufferPool() {}

    static byte[] take() {
        byte[] buffer = FREE.getAndSet(slot(), null);
        return buffer != null ? buffer : new byte[BUFFER_SIZE];
    }

    static void give(byte[] buffer) {
        if (buffer.length == BUFFER_SIZE) {
            FREE.setRelease(slot(), buffer);
        }
    }

    private static int slot() {
        return System.identityHashCode(Thread.currentThread()) & (SLOTS - 1);
    }
}
