package dev.undies.template;

import org.jspecify.annotations.Nullable;

/**
 * There is no template of a name, or its file cannot be read, compiled or instantiated. The message then names the file
 * and, where there is one, the line.
 */
public final class TemplateException extends RuntimeException {
    private static final long serialVersionUID = 1;

    TemplateException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
