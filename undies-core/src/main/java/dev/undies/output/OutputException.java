package dev.undies.output;

import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * The output stream itself failed: the client went away, or the disk is full. Undies throws this for nothing else, so
 * it is never a failure of the data source.
 */
public final class OutputException extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    /** Wraps what the stream threw. */
    public OutputException(IOException cause) {
        super("The output failed: " + cause, cause);
    }
}
