package dev.undies.markup;

/** Text that the programmer vouches for, or that cannot do harm because it is escaped JSON. */
record Trusted(String text, boolean json) implements Markup {
    @Override
    public String toString() {
        return text;
    }
}
