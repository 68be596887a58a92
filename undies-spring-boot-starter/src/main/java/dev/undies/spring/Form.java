package dev.undies.spring;

import dev.undies.markup.Element;
import dev.undies.markup.Html;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.web.servlet.support.BindStatus;
import org.springframework.web.servlet.support.RequestContext;

/**
 * The values and errors of a form's model attribute. A value is formatted as Spring binds it, and after a failed binding
 * it is what the user typed. Each control gets its field as {@code id} and {@code name}.
 */
public final class Form {
    private static final Pattern ISO =
            Pattern.compile("\\d{4}-\\d\\d(-\\d\\d)?|(\\d{4}-\\d\\d-\\d\\dT)?\\d\\d:\\d\\d(:\\d\\d(\\.\\d{1,3})?)?");

    private final RequestContext context;
    private final String attribute;

    Form(RequestContext context, String attribute) {
        this.context = context;
        this.attribute = attribute;
    }

    /** Returns a field's value as text; "" for null. */
    public String value(String field) {
        return Objects.toString(status(field).getValue(), "");
    }

    /** Returns a field's error messages, in the request's locale. */
    public List<String> errors(String field) {
        return List.of(status(field).getErrorMessages());
    }

    /** Returns the messages of the errors that belong to no field. */
    public List<String> globalErrors() {
        return List.of(context.getBindStatus(attribute, false).getErrorMessages());
    }

    /** Returns whether there is any error. */
    public boolean hasErrors() {
        Errors errors = context.getErrors(attribute, false);
        return errors != null && errors.hasErrors();
    }

    /**
     * Starts an {@code input} of this type with the field's value. A password is never sent back. In the types for dates
     * and times, a {@code java.time} value is written in the ISO form, since a browser drops any other. A field's
     * own format is kept if it gives that form.
     */
    public Element input(Html h, String field, String type) {
        String value = switch (type.toLowerCase(Locale.ROOT)) {
            case "password" -> null;
            case "date", "time", "datetime-local", "month" -> isoValue(field);
            default -> value(field);
        };
        Element input = control(h.input(), field).type(type).value(value);
        // A browser counts steps of a minute from the value, and would refuse any time with other seconds.
        boolean timed = type.equalsIgnoreCase("time") || type.equalsIgnoreCase("datetime-local");
        return timed && value != null && value.indexOf(':') != value.lastIndexOf(':') ? input.step("any") : input;
    }

    /** Starts a checkbox for a boolean field, after the hidden marker by which Spring notices that it was cleared. */
    public Element checkbox(Html h, String field) {
        h.input().type("hidden").name("_", field).value("on");
        return control(h.input(), field).type("checkbox").value("true").checked(Boolean.parseBoolean(value(field)));
    }

    /** Gives any control the field's {@code id} and {@code name}, and {@code aria-invalid} if it has errors. */
    public Element control(Element element, String field) {
        return element.id(field).name(field).aria("invalid", status(field).isError() ? true : null);
    }

    /** Returns whether the field is this choice or, if it is a collection or array, holds it. For options and radio buttons. */
    public boolean isSelected(String field, Object choice) {
        BindStatus status = status(field);
        Object actual = status.getActualValue();
        Stream<?> chosen = actual instanceof Collection<?> items
                ? items.stream()
                : actual instanceof Object[] items ? Arrays.stream(items) : Stream.ofNullable(actual);
        return Stream.concat(chosen, Stream.ofNullable(status.getValue()))
                .anyMatch(item -> choice.equals(item) || choice.toString().equals(String.valueOf(item)));
    }

    private String isoValue(String field) {
        BindStatus status = status(field);
        Errors errors = status.getErrors();
        boolean rejected =
                errors != null && errors.getFieldErrors(field).stream().anyMatch(FieldError::isBindingFailure);
        if (rejected
                || (status.getValue() instanceof String text
                        && ISO.matcher(text).matches())) {
            return value(field);
        }
        // A record that could not be made has no actual values, only those that were converted for it.
        Object actual = status.getActualValue() != null ? status.getActualValue() : status.getValue();
        if (actual instanceof LocalTime time) {
            return time.truncatedTo(ChronoUnit.MILLIS).toString();
        } else if (actual instanceof LocalDateTime moment) {
            return moment.truncatedTo(ChronoUnit.MILLIS).toString();
        }
        return actual instanceof LocalDate || actual instanceof YearMonth ? actual.toString() : value(field);
    }

    /** Never escaped here, since the builder escapes. */
    private BindStatus status(String field) {
        return context.getBindStatus(attribute + "." + field, false);
    }
}
