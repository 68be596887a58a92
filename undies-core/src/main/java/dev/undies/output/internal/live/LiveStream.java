package dev.undies.output.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A stream that keeps flowing while the thread that writes to it waits for data.
 *
 * <p>The writer marks the place up to which its buffer is final, which costs one store for each row. A background thread
 * sends what lies before the mark, or else bytes that change nothing. Whoever hands bytes to the stream holds the lock, and
 * the writer needs it only when its buffer is full. So the writer may go on at any moment, and nothing can be torn.
 *
 * <p>Methods are for the writing thread, unless they say otherwise.
 */
public final class LiveStream extends OutputStream implements RowCounter {
    private static final ThreadLocal<@Nullable LiveStream> CURRENT = new ThreadLocal<>();

    /** A statement that was not yet running when it was cancelled needs another try. */
    private static final long NANOS_BETWEEN_ABORTS = 1_000_000_000;

    /** Which rows are written. Those of a menu or a title must not cut short the grace period of the query after them. */
    private enum Written {
        NO_ROWS,
        ROWS_AT_HAND,
        ROWS_OF_A_SOURCE
    }

    /** A builder's buffer. */
    public interface Buffer {
        void attachTo(LiveStream stream);

        /** Sends and flushes what lies before the mark, or the filler if all that has been sent. Called with the lock. */
        void flushUpTo(long mark, byte[] filler);
    }

    private record Held(Runnable release, long since) {}

    private final ReentrantLock lock = new ReentrantLock();

    private final @Nullable LiveStream outer = CURRENT.get();
    private final OutputStream target;
    private final @Nullable RowCounter counter;
    private final Host host;
    private final FlushSchedule schedule;
    private final Ticker ticker;
    private final List<Runnable> aborts = new CopyOnWriteArrayList<>();

    /** Twice the count of final bytes, plus one if filler may follow them. */
    private final AtomicLong mark = new AtomicLong();

    private volatile @Nullable Buffer out;
    private volatile long flushedBytes;
    private volatile Written written = Written.NO_ROWS;
    private volatile boolean awaitsSource;
    private volatile boolean flushWanted;
    private volatile @Nullable Held held;
    private volatile @Nullable Throwable failure;
    private volatile long lastAbort;
    private Runnable marker = () -> {};
    private byte[] filler = {};
    private boolean inBackground;

    /** Watches this thread's writes until {@link #end}. */
    public LiveStream(OutputStream target, Patience patience) {
        this.target = target;
        counter = RowCounter.of(target);
        host = target instanceof Host own ? own : Host.PLAIN;
        schedule = new FlushSchedule(patience);
        ticker = Ticker.start(this::needsAttention, this::attend);
        CURRENT.set(this);
    }

    /** The stream that this thread is writing to, if it is live. */
    public static @Nullable LiveStream current() {
        return CURRENT.get();
    }

    public static @Nullable LiveStream of(OutputStream stream) {
        return stream instanceof LiveStream live ? live : null;
    }

    /**
     * Starts to flush a builder's buffer.
     *
     * @param filler what the format ignores between its rows; empty if there is no such thing
     * @param marker has the buffer call {@link #mark}, wherever the builder stands
     */
    public void attach(Buffer buffer, Duration flushInterval, String filler, Runnable marker) {
        locked(() -> {
            this.marker = marker;
            this.filler = filler.getBytes(UTF_8);
            schedule.setInterval(flushInterval);
            mark.set(0);
            flushedBytes = 0;
            buffer.attachTo(this);
            out = buffer;
        });
    }

    /** After this returns, no other thread touches the stream. */
    public void end() {
        ticker.stop();
        detach();
        if (outer == null) {
            CURRENT.remove();
        } else {
            CURRENT.set(outer);
        }
    }

    /** Before a loop over items. Those of a lazy source may take any time to come. */
    public void loopBegins(boolean lazy) {
        throwFailure();
        if (lazy && !awaitsSource) {
            locked(host::beforeFirstSource);
            awaitsSource = true;
        }
        if (lazy) {
            forgetRowsAtHand();
        }
        marker.run();
    }

    public void rowEnded(boolean lazy) {
        marker.run();
        Written before = written;
        if (before == Written.NO_ROWS || (lazy && before == Written.ROWS_AT_HAND)) {
            written = lazy ? Written.ROWS_OF_A_SOURCE : Written.ROWS_AT_HAND;
        }
        throwFailure();
    }

    public void loopEnded() {
        forgetRowsAtHand();
    }

    /** Whether ticks are fine enough for this flush interval. If not, the writer has to read the clock too. */
    public static boolean canKeep(Duration flushInterval) {
        return flushInterval.toNanos() > FlushSchedule.LEAD_NANOS;
    }

    /** Whether the writer should flush now. If it does not within a tick, the background does. */
    public boolean isFlushWanted() {
        return flushWanted;
    }

    /**
     * Has {@code release} write rows that the builder holds back, once they have waited for the flush interval. It runs in
     * the background, so until {@link #takeBack} the writer may touch that builder only in {@link #locked}.
     */
    public void lend(Runnable release, long since) {
        held = new Held(release, since);
    }

    public void takeBack() {
        lock.lock();
        try {
            held = null;
        } finally {
            lock.unlock();
        }
    }

    /** Whether the caller is the background. Asked from any thread. */
    public boolean isInBackground() {
        return lock.isHeldByCurrentThread() && inBackground;
    }

    /** Runs code while the background keeps off the stream. */
    public void locked(Runnable code) {
        lock.lock();
        try {
            throwFailure();
            code.run();
        } finally {
            lock.unlock();
        }
    }

    /** Runs {@code abort} in the background, again and again, if the stream fails. Returns what ends that. */
    public Runnable onFailure(Runnable abort) {
        aborts.add(abort);
        return () -> aborts.remove(abort);
    }

    /** Throws what went wrong in the background, if anything did. */
    public void throwFailure() {
        Throwable known = failure;
        if (known instanceof Error error) {
            throw error;
        } else if (known != null) {
            throw (RuntimeException) known;
        }
    }

    @Override
    public void countRow() {
        if (counter != null) {
            counter.countRow();
        }
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        lock.lock();
        try {
            target.write(bytes, offset, length);
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void flush() throws IOException {
        lock.lock();
        try {
            target.flush();
        } finally {
            lock.unlock();
        }
    }

    public void mark(long bytes, boolean fillerMayFollow) {
        mark.setRelease(bytes << 1 | (fillerMayFollow ? 1 : 0));
    }

    /** Called with the lock, by either thread. */
    public void flushed(long bytes, boolean left) {
        flushedBytes = bytes;
        schedule.flushed(left);
        flushWanted = false;
    }

    /** Waits for the background to let go of the buffer, and keeps it away for good. */
    public void detach() {
        lock.lock();
        try {
            out = null;
            held = null;
            marker = () -> {};
        } finally {
            lock.unlock();
        }
    }

    private void forgetRowsAtHand() {
        if (written == Written.ROWS_AT_HAND) {
            written = Written.NO_ROWS;
        }
    }

    /** On the ticker's thread. A writer that is busy gets one tick to flush by itself, which spares it a hand-over. */
    private boolean needsAttention(long now) {
        if (failure != null) {
            return !aborts.isEmpty() && now - lastAbort >= NANOS_BETWEEN_ABORTS;
        } else if (out == null) {
            return false;
        } else if (host.hasStarted()) {
            schedule.start();
        }
        boolean due = schedule.isDue(now, hasMarkedBytes(), written != Written.NO_ROWS, awaitsSource);
        boolean overdue = due && flushWanted;
        flushWanted = due;
        return (overdue || isOverdue(held, now)) && !lock.isLocked();
    }

    private boolean hasMarkedBytes() {
        return mark.get() >> 1 > flushedBytes;
    }

    private boolean isOverdue(@Nullable Held rows, long now) {
        return rows != null && schedule.hasIntervalPassed(rows.since, now);
    }

    /** In the background. */
    private void attend() {
        if (lock.tryLock()) {
            try {
                if (out != null && failure == null) {
                    inBackground = true;
                    host.inBackground(this::sendWhatWaits);
                }
            } catch (RuntimeException | Error e) {
                failure = e;
            } finally {
                inBackground = false;
                lock.unlock();
            }
        }
        if (failure != null) {
            lastAbort = System.nanoTime();
            aborts.forEach(Runnable::run);
        }
    }

    private void sendWhatWaits() {
        Held rows = held;
        if (rows != null && isOverdue(rows, System.nanoTime())) {
            held = null;
            rows.release.run();
        } else if (!flushWanted) {
            return;
        }
        Buffer buffer = out;
        if (buffer != null) {
            long marked = mark.get();
            boolean fills =
                    (marked & 1) != 0 && marked >> 1 == flushedBytes && schedule.hasStarted() && host.wantsFiller();
            buffer.flushUpTo(marked >> 1, fills ? filler : new byte[0]);
        }
    }
}
