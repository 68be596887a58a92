package dev.undies.output.internal.live;

/** What a {@link LiveStream} asks of the stream below it. A plain stream gets the defaults. */
public interface Host {
    Host PLAIN = new Host() {};

    /** Whether bytes have left without a flush, so that holding back the rest gains nothing. Asked from any thread. */
    default boolean hasStarted() {
        return false;
    }

    /** False if a mere flush sends bytes, as in gzip, or if the document is part of another. */
    default boolean wantsFiller() {
        return true;
    }

    /** Called on the writing thread before its first lazy source opens. */
    default void beforeFirstSource() {}

    /** Runs code that touches the stream from a background thread. */
    default void inBackground(Runnable code) {
        code.run();
    }
}
