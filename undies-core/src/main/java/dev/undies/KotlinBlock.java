package dev.undies;

/**
 * Lets Kotlin write {@code h.div { … }}, where it cannot infer the exception of a {@link Block}. Java has no use for it: a lambda there is always a {@code Block}, which is the more specific type.
 */
@FunctionalInterface
public interface KotlinBlock {
    /** Runs the code. As everywhere in Kotlin, it may throw any exception. */
    void invoke();
}
