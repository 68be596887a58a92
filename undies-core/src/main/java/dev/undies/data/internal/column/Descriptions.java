package dev.undies.data.internal.column;

/** Reads a {@link Described} value. A method of that class would be visible to users. */
public final class Descriptions {
    private Descriptions() {}

    public static <D> D of(Described<D> value) {
        return value.description;
    }
}
