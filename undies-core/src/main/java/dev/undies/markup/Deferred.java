package dev.undies.markup;

import static java.util.Objects.requireNonNull;

import dev.undies.Action;
import dev.undies.Block;
import java.time.Duration;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * A part of a page whose data is still on its way. The placeholder goes out at once and the page goes on. Before the body
 * ends, each part is written as its stage completes, with a small script that moves it to its place.
 *
 * <pre>{@code
 * h.defer(revenue).placeholder(() -> h.p("Loading…"))
 *         .fallback(failure -> h.p("Not available"))
 *         .with(amount -> h.p(amount));
 * }</pre>
 *
 * <p>All blocks run on the rendering thread. As they may run late, a checked exception from one becomes a {@link
 * dev.undies.data.SourceException}. With {@link Options#inOrder}, in a fragment, and inside elements such as {@code svg} and {@code
 * textarea}, the part is awaited where it stands.
 *
 * @param <T> the type of the data
 */
public final class Deferred<T> {
    private static final Duration LONGEST = Duration.ofDays(365);

    private final LateParts parts;
    private final CompletionStage<T> stage;
    private Duration timeout = Duration.ofSeconds(30);
    private Block<?> placeholder = () -> {};
    private @Nullable Action<? super Throwable, ?> fallback;

    Deferred(LateParts parts, CompletionStage<T> stage) {
        this.parts = parts;
        this.stage = stage;
    }

    /** Sets what shows until the data arrives. In a table, it must be rows or cells as the content is. */
    public Deferred<T> placeholder(Block<?> placeholder) {
        this.placeholder = requireNonNull(placeholder, "placeholder");
        return this;
    }

    /** Gives up after this long, 30 s by default, with a {@link java.util.concurrent.TimeoutException}. The stage is not cancelled. */
    public Deferred<T> timeout(Duration timeout) {
        if (timeout.isNegative() || timeout.compareTo(LONGEST) > 0) {
            throw new IllegalArgumentException("The timeout is " + timeout + "; give between zero and a year.");
        }
        this.timeout = timeout;
        return this;
    }

    /** Sets what shows if the stage fails or times out. Without a fallback, that fails the whole page. */
    public Deferred<T> fallback(Action<? super Throwable, ?> fallback) {
        this.fallback = requireNonNull(fallback, "fallback");
        return this;
    }

    /** Places the part here, with {@code content} to write it once the data has arrived. */
    public void with(Action<? super T, ?> content) {
        requireNonNull(content, "content");
        parts.add(new LateParts.Part<>(stage, System.nanoTime() + timeout.toNanos(), content, fallback), placeholder);
    }
}
