package dev.undies.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.OutOfLine;
import dev.undies.output.internal.Words;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the program's string literals, checked and encoded, so that writing one again is a copy.
 *
 * <p>The table is shared and needs no lock: its entries are immutable, and a lost one is only encoded again. It takes only
 * interned strings, which literals are and users' data is not. Finding that out is slow, so it is tried for a random one
 * of some hundred misses, which is soon for any constant that matters.
 *
 * <p>An instance belongs to one document. It learns at which sites the values vary, and hardly looks those up: hashing a
 * new string takes as long as escaping it. A site is the hash of an element, or of an element and an attribute.
 */
final class Constants {
    private static final int LONGEST = 2048;
    private static final int SLOTS = 16 * 1024;
    private static final int MISSES_PER_OFFER = 512;
    private static final int SITES = 64;

    /** Of each so many misses in a row at one site, only the first two are looked up. */
    private static final int MISSES_PER_ROUND = 64;

    /** {@code place} is the attribute's name, or the escaping of text. The first bytes are also held as words. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Entry(
            Object place, String text, int length, long first, long second, long third, long fourth, byte[] encoded) {
        static final int IN_WORDS = 4 * Long.BYTES;

        static Entry of(Object place, String text, byte[] encoded) {
            byte[] padded = Arrays.copyOf(encoded, IN_WORDS);
            return new Entry(
                    place,
                    text,
                    encoded.length,
                    Words.getLong(padded, 0),
                    Words.getLong(padded, 8),
                    Words.getLong(padded, 16),
                    Words.getLong(padded, 24),
                    encoded);
        }

        /** May overwrite {@link #IN_WORDS} bytes, however short the entry is. */
        void put(byte[] target, int at) {
            if (length > IN_WORDS) {
                System.arraycopy(encoded, 0, target, at, encoded.length);
            } else {
                Words.putLong(target, at + 24, fourth);
                Words.putLong(target, at, first);
                Words.putLong(target, at + 8, second);
                Words.putLong(target, at + 16, third);
            }
        }
    }

    /** An entry stands in its slot or in the one beside it. */
    private static final @Nullable Entry[] ENTRIES = new Entry[SLOTS];

    private final byte[] missesInARow = new byte[SITES];
    private int missesToSkip = nextGap();

    /** Returns the whole attribute with its leading space, if this very string is known as its value. */
    static @Nullable Entry find(AttributeName attribute, String value) {
        return find(attribute, value, value.hashCode() + attribute.hash());
    }

    /** Returns the escaped text, if this very string is known. */
    static @Nullable Entry find(Escaping escaping, String text) {
        return find(escaping, text, text.hashCode());
    }

    boolean isWorthLooking(int site) {
        return missesInARow[site & (SITES - 1)] < 2;
    }

    void found(int site) {
        missesInARow[site & (SITES - 1)] = 0;
    }

    /** Reports a value that was escaped, and that is safe for its place whatever follows it. */
    void missed(int site, Object place, String text) {
        missesInARow[site & (SITES - 1)] = (byte) ((missesInARow[site & (SITES - 1)] + 1) & (MISSES_PER_ROUND - 1));
        if (--missesToSkip < 0) {
            missesToSkip = nextGap();
            OutOfLine.run(Constants::offer, place, text);
        }
    }

    /** Interning a copy leaves the string itself as it was: a new one would otherwise become the interned one. */
    @SuppressWarnings("ReferenceEquality") // That is the test.
    static void offer(Object place, String text) {
        if (text.length() > LONGEST || new String(text).intern() != text) {
            return;
        }
        if (place instanceof AttributeName attribute) {
            byte[] escaped = Escapes.HTML_ATTRIBUTE.encode(text);
            // HTML and XML share an attribute's entries.
            if (Arrays.equals(escaped, Escapes.XML_ATTRIBUTE.encode(text))) {
                String whole = " " + attribute.name() + "=\"" + new String(escaped, UTF_8) + "\"";
                put(Entry.of(place, text, whole.getBytes(UTF_8)), text.hashCode() + attribute.hash());
            }
        } else {
            put(Entry.of(place, text, ((Escaping) place).encode(text)), text.hashCode());
        }
    }

    @SuppressWarnings("ReferenceEquality") // Anything but the same literal is meant to miss.
    private static @Nullable Entry find(Object place, String text, int hash) {
        Entry entry = ENTRIES[hash & (SLOTS - 1)];
        if (entry == null || (entry.text == text && entry.place == place)) {
            return entry;
        }
        entry = ENTRIES[(hash ^ 1) & (SLOTS - 1)];
        return entry != null && entry.text == text && entry.place == place ? entry : null;
    }

    /** The newest entry gets the slot, since it is the likeliest to be asked for. */
    private static void put(Entry entry, int hash) {
        int slot = hash & (SLOTS - 1);
        if (find(entry.place, entry.text, hash) == null) {
            ENTRIES[slot ^ 1] = ENTRIES[slot] != null ? ENTRIES[slot] : ENTRIES[slot ^ 1];
            ENTRIES[slot] = entry;
        }
    }

    private static int nextGap() {
        return ThreadLocalRandom.current().nextInt(2 * MISSES_PER_OFFER);
    }
}
