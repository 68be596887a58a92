package dev.undies.output.internal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a rare path behind a call that the JIT cannot inline, for about five nanoseconds. It would inline any small
 * method that a site has called a hundred times, however rarely, until the hot method is too large to be inlined
 * itself. {@link NeverInlined} alone would not do, since its rule does not hold between two of its subclasses.
 */
@SuppressWarnings({"serial", "FieldCanBeFinal"}) // The JIT sees through a handle that is a constant.
public final class OutOfLine extends NeverInlined {
    /** A path with three arguments, so that it need not capture any. */
    @FunctionalInterface
    public interface Path<A, B, C extends @Nullable Object> {
        void run(A first, B second, C third);
    }

    private static MethodHandle withInt = handle(ObjIntConsumer.class, "accept", Object.class, int.class);
    private static MethodHandle withTwo = handle(BiConsumer.class, "accept", Object.class, Object.class);
    private static MethodHandle withThree = handle(Path.class, "run", Object.class, Object.class, Object.class);

    private OutOfLine() {}

    public static <A> void runWithInt(ObjIntConsumer<A> path, A first, int second) {
        try {
            withInt.invokeExact(path, first, second);
        } catch (Throwable failure) {
            throw unchanged(failure);
        }
    }

    public static <A, B extends @Nullable Object> void run(BiConsumer<A, B> path, A first, @Nullable B second) {
        try {
            withTwo.invokeExact(path, first, second);
        } catch (Throwable failure) {
            throw unchanged(failure);
        }
    }

    public static <A, B, C extends @Nullable Object> void run(
            Path<A, B, C> path, A first, B second, @Nullable C third) {
        try {
            withThree.invokeExact(path, first, second, third);
        } catch (Throwable failure) {
            throw unchanged(failure);
        }
    }

    private static MethodHandle handle(Class<?> type, String name, Class<?>... parameters) {
        try {
            return MethodHandles.lookup().findVirtual(type, name, MethodType.methodType(void.class, parameters));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(type + " lacks " + name, e);
        }
    }

    @SuppressWarnings("unchecked") // A path throws what a plain call of it would.
    private static <X extends Throwable> RuntimeException unchanged(Throwable failure) throws X {
        throw (X) failure;
    }
}
