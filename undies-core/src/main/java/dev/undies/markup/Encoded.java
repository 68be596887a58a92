package dev.undies.markup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

/** HTML that was rendered once, and is now only copied. */
final class Encoded implements Markup {
    final byte[] bytes;
    final boolean holdsScript;

    Encoded(byte[] bytes) {
        this.bytes = bytes;
        holdsScript = NameSyntax.asciiLowerCase(new String(bytes, ISO_8859_1)).contains("</script");
    }

    @Override
    public String toString() {
        return new String(bytes, UTF_8);
    }
}
