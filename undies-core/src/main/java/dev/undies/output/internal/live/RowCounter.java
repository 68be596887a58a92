package dev.undies.output.internal.live;

import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** An output stream that also implements this is told of each row written to it, for metrics. */
public interface RowCounter {
    void countRow();

    static @Nullable RowCounter of(OutputStream stream) {
        return stream instanceof RowCounter counter ? counter : null;
    }
}
