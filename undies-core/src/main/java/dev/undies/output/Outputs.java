package dev.undies.output;

import static java.util.Objects.requireNonNull;

import dev.undies.Action;
import dev.undies.output.internal.live.LiveStream;
import dev.undies.output.internal.live.Patience;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Every builder writes to an {@link OutputStream}. These methods lead from there to characters, files and waiting clients. */
public final class Outputs {
    private Outputs() {}

    /**
     * Returns a stream that decodes UTF-8 into {@code target}: a {@code Writer}, a {@code StringBuilder} or any other
     * {@code Appendable}. Flushing the stream flushes the target, if it can be flushed. The target is never closed.
     */
    public static OutputStream of(Appendable target) {
        return new AppendableStream(requireNonNull(target, "target"));
    }

    /**
     * Creates or replaces {@code file} with what {@code content} writes. That goes to a new file beside it, which takes its
     * name and its permissions only once it is whole. So after a failure, the file is as it was.
     *
     * @throws OutputException if the file cannot be opened, written or closed
     */
    public static <X extends Exception> void writeFile(Path file, Action<OutputStream, X> content) throws X {
        try (Replacement replacement = new Replacement(file)) {
            content.accept(replacement.stream());
            replacement.commit();
        }
    }

    /**
     * Lets {@code content} write to a stream that keeps flowing while its sources are silent, as responses do in Spring. A
     * builder that is given that very stream has its rows flushed within the flush interval, whether or not another follows.
     *
     * <p>For that, {@code out} is written and flushed from a background thread too: never by two threads at once, and never
     * after this method has returned. It is not closed.
     *
     * @param gracePeriod how long the start of a document waits for the first row; null for ever
     * @param keepAliveInterval after how long a silence to send bytes that change nothing; null for never
     * @throws OutputException if the stream failed, also if only the background noticed
     */
    public static <X extends Exception> void writeLive(
            OutputStream out,
            @Nullable Duration gracePeriod,
            @Nullable Duration keepAliveInterval,
            Action<OutputStream, X> content)
            throws X {
        LiveStream live = new LiveStream(requireNonNull(out, "out"), Patience.of(gracePeriod, keepAliveInterval));
        try {
            content.accept(live);
        } finally {
            live.end();
        }
        live.throwFailure();
    }
}
