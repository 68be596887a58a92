package dev.undies.sheet.xlsx.internal;

/** Writes raw deflate streams (RFC 1951), one after the other. */
interface Compressor {
    void write(byte[] bytes, int offset, int length);

    /** Makes all input so far readable from the output so far. */
    void sync();

    /** Ends the stream; the next write starts a new one. */
    void end();

    void release();
}
