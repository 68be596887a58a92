package dev.undies;

/**
 * Code that a builder runs at once, on the calling thread.
 *
 * @param <X> the checked exception that the code may throw; it reaches the caller unwrapped
 */
@FunctionalInterface
public interface Block<X extends Exception> {
    /** Runs the code. */
    void run() throws X;
}
