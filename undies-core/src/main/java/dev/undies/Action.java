package dev.undies;

/**
 * Code that is handed one value: a builder to write to, or an item to write.
 *
 * @param <T> the value's type
 * @param <X> the checked exception that the code may throw; it reaches the caller unwrapped
 */
@FunctionalInterface
public interface Action<T, X extends Exception> {
    /** Runs the code on {@code value}. */
    void accept(T value) throws X;
}
