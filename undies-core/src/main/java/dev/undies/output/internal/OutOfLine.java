package dev.undies.output.internal;

import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a rare path behind a call that the JIT does not inline. It would inline any small method that a site has called a
 * hundred times, however rarely, until the hot method is too large to be inlined itself.
 */
@SuppressWarnings("serial")
public final class OutOfLine extends NeverInlined {
    /** A path with four arguments, so that it need not capture any. */
    @FunctionalInterface
    public interface Path<A, B, C, D extends @Nullable Object> {
        void run(A first, B second, C third, D fourth);
    }

    private OutOfLine() {}

    public static <A> void runWithInt(ObjIntConsumer<A> path, A first, int second) {
        path.accept(first, second);
    }

    public static <A, B extends @Nullable Object> void run(BiConsumer<A, B> path, A first, @Nullable B second) {
        path.accept(first, second);
    }

    @SuppressWarnings("NullAway") // D is nullable wherever null is passed.
    public static <A, B, C, D extends @Nullable Object> void run(
            Path<A, B, C, D> path, A first, B second, C third, @Nullable D fourth) {
        path.run(first, second, third, fourth);
    }
}
