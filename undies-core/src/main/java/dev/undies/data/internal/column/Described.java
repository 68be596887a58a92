package dev.undies.data.internal.column;

/** Lets Undies' other packages see more of a public value than its users do, through {@link Descriptions}. */
public abstract class Described<D> {
    final D description;

    protected Described(D description) {
        this.description = description;
    }
}
