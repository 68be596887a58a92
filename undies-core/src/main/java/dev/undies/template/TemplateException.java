package dev.undies.template;

import org.jspecify.annotations.Nullable;

/** A template file cannot be read, compiled or instantiated. The message names the file and, where there is one, the line. */
public final class TemplateException extends RuntimeException {
    private static final long serialVersionUID = 1;

    TemplateException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
