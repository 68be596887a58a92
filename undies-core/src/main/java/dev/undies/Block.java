package dev.undies;

/**
 * Code that a builder runs at once, on the calling thread.
 *
 * @param <X> the checked exception that the code may throw; it reaches the caller unwrapped
 */
@FunctionalInterface
public interface Block<X extends Exception> extends KotlinBlock {
    /** Runs the code. */
    void run() throws X;

    /** Runs the code for Kotlin, which has no checked exceptions. In Java, call {@link #run()}. */
    @Override
    @SuppressWarnings("unchecked")
    default void invoke() {
        ((Block<RuntimeException>) this).run();
    }
}
