package dev.undies.demo.site;

import dev.undies.spring.Web;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.validation.method.ParameterValidationResult;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.ModelAndView;

/** Answers a bad query parameter with a 400 that names it. */
@ControllerAdvice
class BadParameters {
    private final Web web;

    BadParameters(Web web) {
        this.web = web;
    }

    @ExceptionHandler
    ModelAndView outOfBounds(HandlerMethodValidationException failure) {
        ParameterValidationResult first =
                failure.getParameterValidationResults().get(0);
        return refuse(
                first.getMethodParameter().getParameterName(),
                first.getArgument(),
                first.getResolvableErrors().get(0).getDefaultMessage());
    }

    @ExceptionHandler
    ModelAndView malformed(MethodArgumentTypeMismatchException failure) {
        return refuse(failure.getName(), failure.getValue(), web.message("error.number"));
    }

    private ModelAndView refuse(@Nullable String name, @Nullable Object value, @Nullable String rule) {
        String message =
                web.message("error.parameter", String.valueOf(name), String.valueOf(value), String.valueOf(rule));
        return new ModelAndView(
                "error", Map.of("status", 400, "error", "Bad Request", "message", message), HttpStatus.BAD_REQUEST);
    }
}
