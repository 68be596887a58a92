package dev.undies.markup;

import dev.undies.Action;
import dev.undies.data.Rows;
import dev.undies.output.internal.FlushTimer;
import dev.undies.output.internal.Output;
import dev.undies.output.internal.live.LiveStream;
import dev.undies.output.internal.live.RowCounter;
import java.io.OutputStream;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Runs the items of {@code each}, and flushes between them when the client has waited long enough. */
final class Pacer {
    private final Output out;
    private final Runnable settle;
    private final FlushTimer timer;
    private final @Nullable RowCounter counter;
    private final @Nullable LiveStream live;
    private final Runnable marker;

    /**
     * {@code settle} completes whatever an item may leave half written. {@code filler} and {@code marker} are as in {@link
     * LiveStream#attach}.
     */
    Pacer(OutputStream stream, Output out, Options options, Runnable settle, String filler, Runnable marker) {
        this.out = out;
        this.settle = settle;
        this.marker = marker;
        counter = RowCounter.of(stream);
        live = LiveStream.of(stream);
        timer = new FlushTimer(options.values.flushInterval, live);
        if (live != null) {
            live.attach(out, options.values.flushInterval, filler, marker);
        }
    }

    <T, X extends Exception> void each(Iterable<? extends T> items, Action<? super T, X> action) throws X {
        settle.run();
        // Items that are already in memory cannot keep the client waiting, though what is done with them can.
        boolean inMemory = items instanceof Collection<?>;
        if (live != null) {
            live.loopBegins(!inMemory);
        }
        for (T item : items) {
            action.accept(item);
            endItem(inMemory);
            if (live != null) {
                live.rowEnded(!inMemory);
            }
        }
        if (live != null) {
            live.loopEnded();
        }
    }

    <T, X extends Exception> void each(Rows<? extends T> rows, Action<? super T, X> action) throws X {
        settle.run();
        rows.forEach(item -> {
            action.accept(item);
            endItem(false);
        });
    }

    void flush() {
        settle.run();
        marker.run();
        out.flush();
        timer.restart();
    }

    private void endItem(boolean inMemory) {
        settle.run();
        if (counter != null) {
            counter.countRow();
        }
        if (inMemory ? timer.isDueAtAGlance() : timer.isDue()) {
            flush();
        }
    }
}
