package dev.undies.output.internal.live;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongPredicate;

/**
 * Looks at every registered task each 10 ms, and runs those that are due. Each runs on a thread of its own, so one that
 * blocks on a stuck client delays no other. All threads end by themselves after a few idle seconds.
 */
public final class Ticker {
    public static final long TICK_NANOS = 10_000_000;

    private static final int IDLE_SECONDS = 3;
    private static final long IDLE_TICKS = TimeUnit.SECONDS.toNanos(IDLE_SECONDS) / TICK_NANOS;
    private static final Set<Ticker> ACTIVE = ConcurrentHashMap.newKeySet();
    private static final AtomicBoolean TICKING = new AtomicBoolean();
    private static final Executor THREADS = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, IDLE_SECONDS, TimeUnit.SECONDS, new SynchronousQueue<>(), Ticker::newThread);

    private final LongPredicate isDue;
    private final Runnable task;
    private volatile boolean running;

    private Ticker(LongPredicate isDue, Runnable task) {
        this.isDue = isDue;
        this.task = task;
    }

    /** {@code isDue} gets {@link System#nanoTime}, and must neither block nor throw. It is not asked while the task runs. */
    public static Ticker start(LongPredicate isDue, Runnable task) {
        Ticker ticker = new Ticker(isDue, task);
        ACTIVE.add(ticker);
        if (!TICKING.get() && TICKING.compareAndSet(false, true) && !tryToRun(Ticker::tickWhileNeeded)) {
            TICKING.set(false);
        }
        return ticker;
    }

    /** The task may still run once more, so it has to check for itself whether it is wanted. */
    public void stop() {
        ACTIVE.remove(this);
    }

    private static void tickWhileNeeded() {
        do {
            try {
                for (long idle = 0; idle < IDLE_TICKS; idle = ACTIVE.isEmpty() ? idle + 1 : 0) {
                    LockSupport.parkNanos(TICK_NANOS);
                    long now = System.nanoTime();
                    ACTIVE.forEach(ticker -> ticker.tick(now));
                }
            } finally {
                TICKING.set(false);
            }
        } while (!ACTIVE.isEmpty() && TICKING.compareAndSet(false, true));
    }

    private void tick(long now) {
        if (!running && isDue.test(now)) {
            running = true;
            if (!tryToRun(this::runTask)) {
                running = false;
            }
        }
    }

    private void runTask() {
        try {
            task.run();
        } finally {
            running = false;
        }
    }

    /** A machine that has no thread to spare now may have one at the next tick. */
    private static boolean tryToRun(Runnable code) {
        try {
            THREADS.execute(code);
            return true;
        } catch (OutOfMemoryError noThread) {
            return false;
        }
    }

    /** It inherits nothing, since it outlives the request that happened to start it. */
    private static Thread newThread(Runnable code) {
        Thread thread = new Thread(null, code, "undies-flush", 0, false);
        thread.setDaemon(true);
        thread.setContextClassLoader(Ticker.class.getClassLoader());
        return thread;
    }
}
