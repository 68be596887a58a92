package dev.undies.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.zip.ZipInputStream;

/** The far end of a stream, which sees bytes only once they are flushed, and notices two threads that write at once. */
public final class Client extends OutputStream {
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();
    private final AtomicBoolean busy = new AtomicBoolean();
    private final List<String> faults = new CopyOnWriteArrayList<>();
    private byte[] received = {};
    private int flushes;
    private volatile boolean gone;
    private volatile boolean over;

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        enter();
        written.write(bytes, offset, length);
        busy.set(false);
    }

    @Override
    public void flush() throws IOException {
        enter();
        synchronized (this) {
            received = written.toByteArray();
            flushes++;
            notifyAll();
        }
        busy.set(false);
    }

    public void leave() {
        gone = true;
    }

    /** Any later write is a fault. */
    public void end() {
        over = true;
    }

    public List<String> faults() {
        return faults;
    }

    public synchronized byte[] bytes() {
        return received;
    }

    /** What can be read by now: of a ZIP, all that inflates. */
    public synchronized String text() {
        if (received.length < 2 || received[0] != 'P' || received[1] != 'K') {
            return new String(received, UTF_8);
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(received));
        catchThrowable(() -> {
            while (zip.getNextEntry() != null) {
                for (int b = zip.read(); b >= 0; b = zip.read()) {
                    text.write(b);
                }
            }
        });
        return text.toString(UTF_8);
    }

    public void awaitText(String part) throws InterruptedException {
        await(() -> text().contains(part), part);
    }

    public synchronized void awaitFlushes(int more) throws InterruptedException {
        int wanted = flushes + more;
        await(() -> flushes >= wanted, more + " more flushes");
    }

    private synchronized void await(BooleanSupplier condition, String what) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(20);
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("The client never got " + what + "; it has: " + text());
            }
            wait(1000);
        }
    }

    private void enter() throws IOException {
        if (gone) {
            throw new IOException("Broken pipe");
        }
        if (over) {
            faults.add("a write after the end");
        }
        if (!busy.compareAndSet(false, true)) {
            faults.add("two threads at once");
        }
    }
}
