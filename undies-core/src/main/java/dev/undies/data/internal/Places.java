package dev.undies.data.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Function;

/** Says where in a table a getter failed, without changing the type by which callers and exception handlers know the failure. */
public final class Places {
    /** The types that slips in code give, which hold nothing but a message. */
    private static final Map<Class<?>, Function<String, RuntimeException>> REMADE = Map.of(
            RuntimeException.class, RuntimeException::new,
            NullPointerException.class, NullPointerException::new,
            IllegalStateException.class, IllegalStateException::new,
            IllegalArgumentException.class, IllegalArgumentException::new,
            NumberFormatException.class, NumberFormatException::new,
            ArithmeticException.class, ArithmeticException::new,
            ClassCastException.class, ClassCastException::new,
            IndexOutOfBoundsException.class, IndexOutOfBoundsException::new,
            NoSuchElementException.class, NoSuchElementException::new,
            UnsupportedOperationException.class, UnsupportedOperationException::new);

    private Places() {}

    /** Returns one of the JDK's exceptions anew with the place in its message, and any other with the place attached. */
    public static RuntimeException add(RuntimeException failure, String place) {
        Function<String, RuntimeException> remake = REMADE.get(failure.getClass());
        if (remake == null) {
            // An exception that is thrown again and again must not collect them.
            if (Arrays.stream(failure.getSuppressed()).noneMatch(Place.class::isInstance)) {
                failure.addSuppressed(new Place(place));
            }
            return failure;
        }
        RuntimeException placed =
                remake.apply(failure.getMessage() == null ? place : place + ": " + failure.getMessage());
        placed.initCause(failure);
        return placed;
    }

    private static final class Place extends RuntimeException {
        private static final long serialVersionUID = 1;

        Place(String place) {
            super(place, null, false, false);
        }
    }
}
