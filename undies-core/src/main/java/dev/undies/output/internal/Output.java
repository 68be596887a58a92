package dev.undies.output.internal;

import static java.util.Objects.requireNonNull;

import dev.undies.output.OutputException;
import dev.undies.output.internal.live.LiveStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The one buffer between a builder and its stream. Hot code calls {@link #reserve} once, writes into {@link #bytes},
 * and stores {@link #position}. On a {@link LiveStream}, another thread may send what lies before the last {@link
 * #mark}.
 */
public final class Output implements LiveStream.Buffer {
    public static final int DEFAULT_SIZE = BufferPool.BUFFER_SIZE;

    /** Room beyond every reservation, which always holds one more short literal. */
    private static final int SLACK = Literal.SHORT;

    private static final int NOT_PINNED = -1;
    private static final byte[] RELEASED = {};

    /** Text of up to this many characters is encoded in one piece, into room for its worst case. */
    public static final int SHORT_TEXT = 512;

    public byte[] bytes;
    public int position;

    /** Set once a live stream flushes this buffer. */
    private @Nullable LiveStream live;

    private final OutputStream stream;
    private int pinned = NOT_PINNED;

    /** How many bytes came before those in the buffer. */
    private long sent;

    /** How many bytes at the start of the buffer have been sent already. */
    private int sentEarly;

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
        if (!hasRoom(count)) {
            OutOfLine.runWithInt(Output::makeRoom, this, count);
        }
        return position;
    }

    public boolean hasRoom(int count) {
        return count <= bytes.length - SLACK - position;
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

    /** Writes a literal of up to {@link Literal#SHORT} bytes. */
    public void writeShort(Literal literal) {
        int at = reserve(0);
        position = literal.putShort(bytes, at);
    }

    public void write(byte[] encoded) {
        writeFirst(encoded, encoded.length);
    }

    /** Writes the start of an array. Many bytes go straight to the stream. */
    public void writeFirst(byte[] encoded, int length) {
        if (length > DEFAULT_SIZE / 2 && pinned == NOT_PINNED) {
            exclusively(() -> {
                sendBuffered();
                send(encoded, 0, length);
                sent += length;
            });
        } else {
            write(encoded, 0, length);
        }
    }

    public void write(byte[] encoded, int offset, int length) {
        int at = reserve(length);
        System.arraycopy(encoded, offset, bytes, at, length);
        position = at + length;
    }

    /** Escapes and encodes in one pass. A lone surrogate becomes U+FFFD. */
    public void write(String text, Escaping escaping) {
        write(text, escaping, Literal.EMPTY);
    }

    /** Writes text into room that was reserved for its worst case, and returns the place after it. */
    public int encode(String text, Escaping escaping, int at) {
        int end = escaping.encode(text, bytes, at);
        if (end < 0) {
            replaced = true;
        }
        return end & ~Escaping.LOSSY;
    }

    /**
     * Goes to the end of what {@link Digits} wrote from {@code start} on. If that was unsuited, goes to the start and
     * returns false.
     */
    public boolean endsAt(int start, int end) {
        position = end == Digits.UNSUITED ? start : end;
        return end != Digits.UNSUITED;
    }

    public void write(long value) {
        write(value, Literal.EMPTY);
    }

    /** Writes as {@link Double#toString} does. */
    public void write(double value) {
        write(value, Literal.EMPTY);
    }

    // A cell's value is followed by a short literal. Writing both at once takes one check for room, not two.

    public void write(String text, Escaping escaping, Literal after) {
        ValueEncoder.text(this, text, escaping, after);
    }

    public void write(long value, Literal after) {
        ValueEncoder.whole(this, value, after);
    }

    public void write(double value, Literal after) {
        ValueEncoder.floating(this, value, after);
    }

    /** Writes plain digits, unless an absurd exponent would make thousands of them. */
    public void write(BigDecimal value, Literal after) {
        ValueEncoder.decimal(this, value, after);
    }

    /** Writes the ISO form. */
    public void write(LocalDate date, Literal after) {
        ValueEncoder.date(this, date, after);
    }

    public static String plainText(BigDecimal value) {
        return Math.abs((long) value.scale()) > 1000 ? value.toString() : value.toPlainString();
    }

    public void write(BigDecimal value) {
        write(value, Literal.EMPTY);
    }

    public void write(LocalDate date) {
        write(date, Literal.EMPTY);
    }

    /** Writes any value's text; that of the common types with no String in between. */
    public void writeValue(Object value, Escaping escaping) {
        if (value instanceof String text) {
            write(text, escaping);
        } else if (value instanceof BigDecimal number) {
            write(number);
        } else if (value instanceof LocalDate date) {
            write(date);
        } else if (value instanceof Long || value instanceof Integer) {
            write(((Number) value).longValue());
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

    /** As {@link #pin}, from a place within the room that was just reserved. */
    public void pinAt(int at) {
        pinned = at;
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

    /** While muted, whatever is written is dropped, and nothing is flushed. */
    public void mute(boolean mute) {
        exclusively(() -> {
            sendBuffered();
            muted = mute;
        });
    }

    /** Hands the buffered bytes to the stream, without flushing it. */
    public void drain() {
        if (live == null) {
            sendBuffered();
        } else {
            live.locked(this::sendBuffered);
        }
    }

    /**
     * Says that what is written so far, but for pinned bytes, is final, and whether the format's filler may follow it.
     */
    public void mark(boolean fillerMayFollow) {
        if (live != null) {
            live.mark(sent + (pinned == NOT_PINNED ? position : pinned), fillerMayFollow);
        }
    }

    /** Runs code that uses the stream below directly. */
    public void exclusively(Runnable code) {
        if (live == null) {
            code.run();
        } else {
            live.locked(code);
        }
    }

    public void flush() {
        exclusively(() -> {
            sendBuffered();
            flushStream(sent);
        });
    }

    /** Gives the buffer back, dropping what it holds. */
    public void release() {
        if (live != null) {
            live.detach();
            live = null;
        }
        BufferPool.give(bytes);
        bytes = RELEASED;
        position = 0;
        sentEarly = 0;
        pinned = NOT_PINNED;
    }

    @Override
    public void attachTo(LiveStream stream) {
        live = stream;
    }

    /** This must not read {@link #position}, which the writer may be changing. */
    @Override
    public void flushUpTo(long mark, byte[] filler) {
        long end = mark - sent;
        if (end > sentEarly) {
            send(bytes, sentEarly, (int) end - sentEarly);
            sentEarly = (int) end;
        } else if (end == sentEarly && filler.length > 0) {
            send(filler, 0, filler.length);
        }
        flushStream(sent + sentEarly);
    }

    private void makeRoom(int count) {
        drain();
        int size = Math.addExact(position + SLACK, count);
        if (size > bytes.length) {
            exclusively(() -> bytes = Arrays.copyOf(bytes, Math.max(size, position * 2)));
        }
    }

    private void sendBuffered() {
        int count = pinned == NOT_PINNED ? position : pinned;
        if (count == 0) {
            return;
        }
        send(bytes, sentEarly, count - sentEarly);
        sentEarly = 0;
        sent += count;
        position -= count;
        if (pinned != NOT_PINNED) {
            System.arraycopy(bytes, count, bytes, 0, position);
            pinned = 0;
        }
    }

    private void flushStream(long upTo) {
        try {
            checkNotFailed();
            if (!muted) {
                stream.flush();
            }
        } catch (IOException e) {
            throw failed(e);
        }
        if (live != null) {
            live.flushed(upTo, !muted);
        }
    }

    private void send(byte[] source, int offset, int count) {
        try {
            checkNotFailed();
            if (!muted && count > 0) {
                stream.write(source, offset, count);
            }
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

    void noteReplaced() {
        replaced = true;
    }

    /** An empty builder, which is reused. */
    StringBuilder scratch() {
        if (scratch == null) {
            scratch = new StringBuilder();
        }
        scratch.setLength(0);
        return scratch;
    }
}
