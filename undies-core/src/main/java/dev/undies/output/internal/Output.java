package dev.undies.output.internal;

import static java.util.Objects.requireNonNull;

import dev.undies.output.OutputException;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The one buffer between a builder and its stream. Hot code calls {@link #reserve} once, writes into {@link #bytes},
 * and stores {@link #position}.
 */
public final class Output {
    public static final int DEFAULT_SIZE = BufferPool.BUFFER_SIZE;

    /** Room beyond every reservation, so that a whole word can be stored where fewer bytes count. */
    private static final int SLACK = Long.BYTES;

    private static final int NOT_PINNED = -1;
    private static final int TEXT_CHUNK = 512;
    private static final byte[] RELEASED = {};

    public byte[] bytes;
    public int position;

    private final OutputStream stream;
    private int pinned = NOT_PINNED;
    private long sent;
    private boolean muted;
    private boolean replaced;
    private @Nullable IOException failure;
    private @Nullable StringBuilder scratch;

    public Output(OutputStream stream) {
        this(stream, DEFAULT_SIZE);
    }

    public Output(OutputStream stream, int size) {
        this.stream = requireNonNull(stream, "the output stream");
        bytes = size == DEFAULT_SIZE ? BufferPool.take() : new byte[size];
    }

    /** Makes room for {@code count} bytes and returns where they go. May replace {@link #bytes}. */
    public int reserve(int count) {
        if (count > bytes.length - SLACK - position) {
            makeRoom(count);
        }
        return position;
    }

    public void write(char ascii) {
        int at = reserve(1);
        bytes[at] = (byte) ascii;
        position = at + 1;
    }

    public void write(Literal literal) {
        int at = reserve(literal.length());
        position = literal.put(bytes, at);
    }

    public void write(byte[] encoded) {
        if (encoded.length > DEFAULT_SIZE / 2 && pinned == NOT_PINNED) {
            drain();
            send(encoded, encoded.length);
        } else {
            write(encoded, 0, encoded.length);
        }
    }

    public void write(byte[] encoded, int offset, int length) {
        int at = reserve(length);
        System.arraycopy(encoded, offset, bytes, at, length);
        position = at + length;
    }

    /** Escapes and encodes in one pass. A lone surrogate becomes U+FFFD. */
    public void write(String text, Escaping escaping) {
        int length = text.length();
        if (length > TEXT_CHUNK) {
            writeInChunks(text, escaping);
            return;
        }
        int at = reserve(length * Escaping.MAX_BYTES_PER_CHAR);
        byte[] target = bytes;
        long[] standIns = escaping.ascii;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (c >= 128 || standIns[c] != 0) {
                position = encode(text, i, length, escaping, at + i);
                return;
            }
            target[at + i] = (byte) c;
        }
        position = at + length;
    }

    public void write(long value) {
        int at = reserve(Digits.ROOM);
        position = Digits.whole(bytes, at, value);
    }

    /** Writes as {@link Double#toString} does. */
    public void write(double value) {
        int at = reserve(Digits.ROOM);
        int end = Digits.shortDouble(bytes, at, value);
        position = end != Digits.UNSUITED ? end : copyAscii(scratch().append(value), at);
    }

    /** Writes as {@link Float#toString} does. */
    public void write(float value) {
        int at = reserve(Digits.ROOM);
        position = copyAscii(scratch().append(value), at);
    }

    /** Writes plain digits, unless an absurd exponent would make thousands of them. */
    public void write(BigDecimal value) {
        int at = reserve(Digits.ROOM);
        int end = Digits.shortDecimal(bytes, at, value);
        if (end != Digits.UNSUITED) {
            position = end;
        } else {
            write(Math.abs((long) value.scale()) > 1000 ? value.toString() : value.toPlainString(), Escaping.NONE);
        }
    }

    /** Writes the ISO form. */
    public void write(LocalDate date) {
        int at = reserve(Digits.ROOM);
        int end = Digits.date(bytes, at, date);
        if (end != Digits.UNSUITED) {
            position = end;
        } else {
            write(date.toString(), Escaping.NONE);
        }
    }

    /** Writes any value's text, with no String in between for the common types. */
    public void writeValue(Object value, Escaping escaping) {
        if (value instanceof String text) {
            write(text, escaping);
        } else if (value instanceof Long number) {
            write(number.longValue());
        } else if (value instanceof Integer number) {
            write(number.longValue());
        } else if (value instanceof BigDecimal number) {
            write(number);
        } else if (value instanceof LocalDate date) {
            write(date);
        } else if (value instanceof Double number) {
            write(number.doubleValue());
        } else {
            write(String.valueOf(value.toString()), escaping);
        }
    }

    /** Keeps everything from here on in the buffer, where it can still be edited, until {@link #unpin}. */
    public void pin() {
        pinned = position;
    }

    public void unpin() {
        pinned = NOT_PINNED;
    }

    /** Where the pinned bytes start. Any write may move them. */
    public int pinned() {
        return pinned;
    }

    /** How many bytes were written so far, sent or not. */
    public long size() {
        return sent + position;
    }

    /** Whether a character was lost to U+FFFD since the last call. */
    public boolean takeReplaced() {
        boolean result = replaced;
        replaced = false;
        return result;
    }

    /** While muted, whatever is written is dropped. */
    public void mute(boolean mute) {
        drain();
        muted = mute;
    }

    /** Hands the buffered bytes to the stream, without flushing it. */
    public void drain() {
        int count = pinned == NOT_PINNED ? position : pinned;
        if (count == 0) {
            return;
        }
        send(bytes, count);
        position -= count;
        if (pinned != NOT_PINNED) {
            System.arraycopy(bytes, count, bytes, 0, position);
            pinned = 0;
        }
    }

    public void flush() {
        drain();
        try {
            checkNotFailed();
            stream.flush();
        } catch (IOException e) {
            throw failed(e);
        }
    }

    /** Gives the buffer back, dropping what it holds. */
    public void release() {
        BufferPool.give(bytes);
        bytes = RELEASED;
        position = 0;
        pinned = NOT_PINNED;
    }

    private void makeRoom(int count) {
        drain();
        int needed = Math.addExact(position + SLACK, count);
        if (needed > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(needed, position * 2));
        }
    }

    private void send(byte[] source, int count) {
        try {
            checkNotFailed();
            if (!muted) {
                stream.write(source, 0, count);
            }
            sent += count;
        } catch (IOException e) {
            throw failed(e);
        }
    }

    /** After one failed write nobody knows what arrived, so no later one may seem to succeed. */
    private void checkNotFailed() throws IOException {
        if (failure != null) {
            throw failure;
        }
    }

    private OutputException failed(IOException cause) {
        failure = cause;
        return new OutputException(cause);
    }

    private void writeInChunks(String text, Escaping escaping) {
        int from = 0;
        while (from < text.length()) {
            int to = from + Math.min(TEXT_CHUNK, text.length() - from);
            if (to < text.length() && Character.isHighSurrogate(text.charAt(to - 1))) {
                to--;
            }
            int at = reserve((to - from) * Escaping.MAX_BYTES_PER_CHAR);
            position = encode(text, from, to, escaping, at);
            from = to;
        }
    }

    private int encode(String text, int from, int to, Escaping escaping, int at) {
        byte[] target = bytes;
        long[] standIns = escaping.ascii;
        int p = at;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (c < 128) {
                if (standIns[c] == 0) {
                    target[p++] = (byte) c;
                } else {
                    p = putStandIn(standIns[c], p);
                }
            } else if (c < 0x800) {
                Words.putLong(target, p, 0x80C0 | c >> 6 | (c & 0x3F) << 8);
                p += 2;
            } else if (c >= 0xFFFE) {
                p = putStandIn(c == 0xFFFE ? escaping.forFffe : escaping.forFfff, p);
            } else if (!Character.isSurrogate(c)) {
                Words.putLong(target, p, 0x8080E0 | c >> 12 | (c >> 6 & 0x3F) << 8 | (c & 0x3F) << 16);
                p += 3;
            } else if (i + 1 < to && Character.isSurrogatePair(c, text.charAt(i + 1))) {
                p = putSupplementary(Character.toCodePoint(c, text.charAt(++i)), p);
            } else {
                p = putStandIn(Escaping.REPLACEMENT_CHARACTER, p);
            }
        }
        return p;
    }

    private int putStandIn(long standIn, int at) {
        replaced |= standIn == Escaping.REPLACEMENT_CHARACTER;
        Words.putLong(bytes, at, standIn);
        return at + (int) (standIn >>> 56);
    }

    private int putSupplementary(int c, int at) {
        Words.putLong(
                bytes, at, 0x808080F0 | c >> 18 | (c >> 12 & 0x3F) << 8 | (c >> 6 & 0x3F) << 16 | (c & 0x3F) << 24);
        return at + 4;
    }

    private StringBuilder scratch() {
        if (scratch == null) {
            scratch = new StringBuilder();
        }
        scratch.setLength(0);
        return scratch;
    }

    private int copyAscii(StringBuilder text, int at) {
        for (int i = 0; i < text.length(); i++) {
            bytes[at + i] = (byte) text.charAt(i);
        }
        return at + text.length();
    }
}
