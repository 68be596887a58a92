package dev.undies.sheet.internal.write;

import dev.undies.data.Rows;
import dev.undies.data.internal.column.Descriptions;
import dev.undies.output.internal.FlushTimer;
import dev.undies.output.internal.Output;
import dev.undies.output.internal.live.LiveStream;
import dev.undies.output.internal.live.RowCounter;
import dev.undies.sheet.internal.backend.Backend;
import java.io.OutputStream;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gets a workbook's rows to the client in time. On a live stream, rows that a table holds back may be written from the
 * background: while they are lent, the writing thread touches the workbook only in {@link #exclusively}.
 */
final class Flow {
    private final Backend backend;
    private final @Nullable Output buffer;
    private final @Nullable LiveStream live;
    private final @Nullable RowCounter counter;
    private final FlushTimer timer;

    /** Only the writing thread uses this. */
    private @Nullable Runnable lent;

    private boolean fromMemory;

    Flow(Backend backend, OutputStream stream, Duration flushInterval) {
        this.backend = backend;
        buffer = backend.buffer();
        live = buffer == null ? null : LiveStream.of(stream);
        counter = RowCounter.of(stream);
        timer = new FlushTimer(flushInterval, live);
        if (live != null && buffer != null) {
            live.attach(buffer, flushInterval, backend.filler(), this::mark);
            mark();
        }
    }

    /** Runs the rows of a table. Those that are in memory cannot keep the client waiting, so the clock is read less often. */
    <T> void each(Rows<? extends T> rows, Consumer<T> action) {
        boolean outer = fromMemory;
        boolean lazy = Descriptions.of(rows);
        fromMemory = !lazy;
        try {
            rows.forEach(action::accept);
        } finally {
            fromMemory = outer;
        }
    }

    void rowEnded() {
        if (counter != null) {
            counter.countRow();
        }
        rowWritten();
        if (fromMemory ? timer.isDueAtAGlance() : timer.isDue()) {
            flush();
        }
    }

    /** A row that the caller writes cell by cell stays open until the next begins, which may take long. */
    void rowWritten() {
        if (live != null) {
            live.rowEnded(false);
        }
    }

    /** To be called only between two cells, rows or sheets. */
    void mark() {
        if (live != null && buffer != null && (lent == null || live.isInBackground())) {
            buffer.mark(true);
        }
    }

    void flush() {
        mark();
        backend.flush();
        timer.restart();
    }

    /** Whether rows that are held back must go now, since no background will see to it in time. */
    boolean areHeldRowsDue() {
        return timer.isDueByTheClock();
    }

    /** {@code release} writes the rows that have been held back {@code since} then. */
    void lend(Runnable release, long since) {
        if (live != null) {
            lent = release;
            live.lend(release, since);
        }
    }

    /** Ends the loan, if there is one, and returns what it would have run. */
    @Nullable
    Runnable takeBack() {
        Runnable release = lent;
        if (release == null || live == null || live.isInBackground()) {
            return null;
        }
        live.takeBack();
        lent = null;
        return release;
    }

    void exclusively(Runnable code) {
        if (live == null) {
            code.run();
        } else {
            live.locked(code);
        }
    }
}
