package dev.undies.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

/** HTML that was rendered once, and is now only copied. */
final class Encoded implements Markup {
    final byte[] bytes;

    Encoded(byte[] bytes) {
        this.bytes = bytes;
    }

    @Override
    public String toString() {
        return new String(bytes, UTF_8);
    }
}
