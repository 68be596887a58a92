package dev.undies.output.internal.deflate;

import dev.undies.output.internal.Output;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Undies' own deflate encoder. While the caller fills one chunk of a large document, an idle thread of the common pool may
 * deflate the one before it. That thread only computes: it never touches the stream, and the caller never waits for it to
 * begin. The bytes are the same whoever does the work.
 */
public final class FastCompressor implements Compressor {

    private final Output out;

    // These three belong to the job until it is done.
    private final MatchFinder finder = new MatchFinder();
    private final int[] tokens = new int[24 * 1024];
    private final BlockEncoder blocks;

    private Chunk current = new Chunk();

    /** For the chunk before the current one; null as long as this has none of the {@link HelperSeats}. */
    private @Nullable Job earlier;

    /** Deflates a full chunk. Whichever thread comes first does it, and the other waits for its end. */
    private final class Job implements Runnable {
        private final Chunk chunk;
        private final ReentrantLock lock = new ReentrantLock();
        private boolean begun;
        private @Nullable Throwable failure;

        Job(Chunk chunk) {
            this.chunk = chunk;
        }

        @Override
        public void run() {
            lock.lock();
            try {
                if (!begun) {
                    begun = true;
                    deflate(chunk, chunk.deflated());
                }
            } catch (RuntimeException | Error e) {
                failure = e;
            } finally {
                lock.unlock();
            }
        }

        Chunk finish() {
            run();
            if (failure != null) {
                throw new IllegalStateException("Compressing failed", failure);
            }
            return chunk;
        }
    }

    public FastCompressor(Output out) {
        this.out = out;
        blocks = new BlockEncoder(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        int done = 0;
        while (done < length) {
            if (current.filled == Chunk.CAPACITY) {
                nextChunk();
            }
            int count = Math.min(length - done, Chunk.CAPACITY - current.filled);
            System.arraycopy(bytes, offset + done, current.bytes, current.filled, count);
            current.filled += count;
            done += count;
        }
    }

    @Override
    public void sync() {
        deflateAll();
        blocks.sync(out, false);
    }

    @Override
    public void end() {
        deflateAll();
        blocks.sync(out, true);
        current.matched = 0;
        current.filled = 0;
    }

    @Override
    public void release() {
        if (earlier != null) {
            HelperSeats.giveBack(this);
        }
    }

    private void nextChunk() {
        if (earlier == null && !HelperSeats.take(this)) {
            deflate(current, out);
            current.follow(current);
            return;
        }
        Chunk next = earlier == null ? new Chunk() : earlier.finish();
        next.follow(current);
        earlier = new Job(current);
        current = next;
        // A pool with a queue has no idle thread, and a blocked one must not collect jobs.
        if (!ForkJoinPool.commonPool().hasQueuedSubmissions()) {
            ForkJoinPool.commonPool().execute(earlier);
        }
        next.moveDeflatedTo(out);
    }

    private void deflateAll() {
        if (earlier != null) {
            earlier.finish().moveDeflatedTo(out);
        }
        deflate(current, out);
    }

    private void deflate(Chunk chunk, Output target) {
        while (chunk.matched < chunk.filled) {
            blocks.write(target, tokens, finder.find(chunk, tokens));
        }
    }
}
