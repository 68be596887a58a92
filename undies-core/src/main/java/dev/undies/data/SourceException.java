package dev.undies.data;

/**
 * Carries a checked exception out of a data source or a deferred part, such as the {@code SQLException} of a query, or the
 * {@code TimeoutException} of a part that has no fallback.
 */
public final class SourceException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Wraps {@code cause}; the message says which source failed. */
    public SourceException(String message, Throwable cause) {
        super(message + ": " + cause, cause);
    }
}
