package dev.undies.demo.support;

import java.io.IOException;
import java.io.InputStream;

/** Reads a response that is still arriving. */
public final class Streams {
    private Streams() {}

    /** Returns what came up to and with the ASCII marker, and reads no further. */
    public static String readThrough(InputStream in, String marker) throws IOException {
        StringBuilder seen = new StringBuilder();
        while (seen.indexOf(marker, seen.length() - marker.length()) < 0) {
            int next = in.read();
            if (next < 0) {
                throw new AssertionError("The response ended without " + marker + ": " + seen);
            }
            seen.append((char) next);
        }
        return seen.toString();
    }
}
