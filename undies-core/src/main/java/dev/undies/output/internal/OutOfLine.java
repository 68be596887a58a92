package dev.undies.output.internal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a rare path behind a call that the JIT cannot inline.
 *
 * <p>HotSpot inlines any small method that a site has called a hundred times, however rarely. A hot method then swells
 * with its rare paths until it is too large to be inlined itself, and the handles passed to it must be allocated: 120
 * bytes for each row of the page benchmark. A method handle in a field that is not final stops that.
 */
public final class OutOfLine {
    @SuppressWarnings("FieldCanBeFinal")
    private static MethodHandle runPath =
            find(Path.class, "run", Object.class, Object.class, Object.class, Object.class);

    @SuppressWarnings("FieldCanBeFinal")
    private static MethodHandle runWithInt =
            find(java.util.function.ObjIntConsumer.class, "accept", Object.class, int.class);

    @SuppressWarnings("FieldCanBeFinal")
    private static MethodHandle runWithObject = find(BiConsumer.class, "accept", Object.class, Object.class);

    /** A path with four arguments, so that it need not capture any. */
    @FunctionalInterface
    public interface Path<A, B, C, D extends @Nullable Object> {
        void run(A first, B second, C third, D fourth);
    }

    private OutOfLine() {}

    public static <A> void runWithInt(java.util.function.ObjIntConsumer<A> path, A first, int second) {
        try {
            runWithInt.invokeExact(path, first, second);
        } catch (Throwable e) {
            throw OutOfLine.<RuntimeException>unchanged(e);
        }
    }

    public static <A, B extends @Nullable Object> void run(BiConsumer<A, B> path, A first, @Nullable B second) {
        try {
            runWithObject.invokeExact(path, first, second);
        } catch (Throwable e) {
            throw OutOfLine.<RuntimeException>unchanged(e);
        }
    }

    public static <A, B, C, D extends @Nullable Object> void run(
            Path<A, B, C, D> path, A first, B second, C third, @Nullable D fourth) {
        try {
            runPath.invokeExact(path, first, second, third, fourth);
        } catch (Throwable e) {
            throw OutOfLine.<RuntimeException>unchanged(e);
        }
    }

    @SuppressWarnings("unchecked") // No path declares a checked exception.
    private static <X extends Throwable> RuntimeException unchanged(Throwable thrown) throws X {
        throw (X) thrown;
    }

    private static MethodHandle find(Class<?> type, String method, Class<?>... parameters) {
        try {
            return MethodHandles.lookup().findVirtual(type, method, MethodType.methodType(void.class, parameters));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(type + " has no " + method, e);
        }
    }
}
