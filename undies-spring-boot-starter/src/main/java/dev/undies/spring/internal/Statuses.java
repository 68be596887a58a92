package dev.undies.spring.internal;

import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpStatus;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.server.ResponseStatusException;

/** Failures that name their own HTTP status. */
public final class Statuses {
    private Statuses() {}

    public static RuntimeException badRequest(IllegalArgumentException cause) {
        return new ResponseStatusException(HttpStatus.BAD_REQUEST, cause.getMessage(), cause);
    }

    static boolean isCarriedBy(Throwable failure) {
        return failure instanceof ErrorResponse
                || AnnotatedElementUtils.hasAnnotation(failure.getClass(), ResponseStatus.class);
    }
}
