package dev.undies.output.internal.deflate;

/** Writes raw deflate streams (RFC 1951), one after the other. */
public interface Compressor {
    void write(byte[] bytes, int offset, int length);

    /** Makes all input so far readable from the output so far. It always writes something: at least an empty block. */
    void sync();

    /** Ends the stream; the next write starts a new one. */
    void end();

    void release();
}
