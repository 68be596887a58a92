package dev.undies.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undies.output.internal.Output;
import java.util.Arrays;

/** Edits the attributes that are pinned in the buffer. Their values hold no quote, which makes them easy to walk. */
final class WrittenAttributes {
    private static final int ABSENT = -1;

    private final Output out;
    private final boolean ignoreCase;

    WrittenAttributes(Output out, boolean ignoreCase) {
        this.out = out;
        this.ignoreCase = ignoreCase;
    }

    /** Moves what was written from {@code offset} on, which may be nothing, over an earlier attribute of that name. */
    void replace(AttributeName attribute, int offset) {
        int latest = out.pinned() + offset;
        int earlier = find(attribute, latest);
        if (earlier != ABSENT) {
            splice(earlier, endOf(earlier), latest, latest);
        }
    }

    /** Moves the value written from {@code offset} on to the end of an earlier attribute of that name. */
    void join(AttributeName attribute, int offset) {
        int latest = out.pinned() + offset;
        int earlier = find(attribute, latest);
        if (earlier == ABSENT) {
            return;
        }
        int end = endOf(earlier);
        if (end - earlier <= attribute.opening().length() + 1) {
            splice(earlier, end, latest, latest);
        } else {
            int openingQuote = latest + attribute.opening().length() - 1;
            out.bytes[openingQuote] = ' ';
            splice(end - 1, end, latest, openingQuote);
        }
    }

    /** Takes all attributes out of the buffer. */
    CollectedAttributes collect() {
        CollectedAttributes collected = new CollectedAttributes(ignoreCase);
        for (int at = out.pinned(); at < out.position; at = endOf(at)) {
            collected.adopt(
                    new String(out.bytes, at + 1, endOfName(at) - at - 1, UTF_8),
                    Arrays.copyOfRange(out.bytes, at, endOf(at)));
        }
        out.position = out.pinned();
        return collected;
    }

    /** Replaces {@code from..to} with the bytes from {@code source} on, and drops all from {@code latest} on. */
    private void splice(int from, int to, int latest, int source) {
        byte[] moved = Arrays.copyOfRange(out.bytes, source, out.position);
        System.arraycopy(out.bytes, to, out.bytes, from + moved.length, latest - to);
        System.arraycopy(moved, 0, out.bytes, from, moved.length);
        out.position = from + moved.length + (latest - to);
    }

    private int find(AttributeName attribute, int limit) {
        for (int at = out.pinned(); at < limit; at = endOf(at)) {
            if (hasName(at, attribute)) {
                return at;
            }
        }
        return ABSENT;
    }

    private boolean hasName(int at, AttributeName attribute) {
        byte[] wanted = attribute.opening().bytes();
        int length = wanted.length - "=\"".length();
        if (endOfName(at) - at != length) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            if (fold(out.bytes[at + i]) != fold(wanted[i])) {
                return false;
            }
        }
        return true;
    }

    private int fold(byte b) {
        return ignoreCase && b >= 'A' && b <= 'Z' ? b | 0x20 : b;
    }

    private int endOfName(int at) {
        int p = at + 1;
        while (p < out.position && out.bytes[p] != '=' && out.bytes[p] != ' ') {
            p++;
        }
        return p;
    }

    private int endOf(int at) {
        int p = endOfName(at);
        if (p == out.position || out.bytes[p] == ' ') {
            return p;
        }
        p += "=\"".length();
        while (out.bytes[p] != '"') {
            p++;
        }
        return p + 1;
    }
}
