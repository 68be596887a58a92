package dev.undies.spring;

import dev.undies.data.internal.Language;
import dev.undies.markup.Element;
import dev.undies.markup.Html;
import dev.undies.spring.internal.Surroundings;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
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

    /** Returns whether this field has an error. */
    public boolean hasErrors(String field) {
        return status(field).isError();
    }

    /** Returns the messages of all errors: first those that belong to no field, then the fields' in the order of their names. */
    public List<String> allErrors() {
        Errors errors = context.getErrors(attribute, false);
        // Validation finds them in another order each time.
        return errors == null
                ? List.of()
                : errors.getAllErrors().stream()
                        .sorted(Comparator.comparing(
                                error -> error instanceof FieldError ofField ? ofField.getField() : ""))
                        .map(error -> context.getMessage(error, false))
                        .toList();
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
        marker(h, field);
        return control(h.input(), field).type("checkbox").value("true").checked(Boolean.parseBoolean(value(field)));
    }

    /** Writes a {@code select} with these choices. For a collection or an array it is {@code multiple}, after the hidden marker by which Spring notices that it was cleared. */
    public <T> void select(Html h, String field, Choices<T> choices) {
        boolean several = choicesOf(field, choices).holdsSeveral();
        if (several) {
            marker(h, field);
        }
        control(h.select(), field).multiple(several).with(() -> options(h, field, choices));
    }

    /** Writes only the {@code option}s, for a {@code select} with attributes or groups of your own. */
    public <T> void options(Html h, String field, Choices<T> choices) {
        choicesOf(field, choices)
                .list(true)
                .forEach(choice -> h.option()
                        .value(choice.value())
                        .selected(choice.chosen())
                        .text(choice.label()));
    }

    /** Writes a {@code label} around a radio button for each choice. Their ids are the field and a number: {@code size-1}. */
    public <T> void radios(Html h, String field, Choices<T> choices) {
        group(h, field, "radio", choicesOf(field, choices).list(true));
    }

    /** As {@link #radios}, with checkboxes for a collection or an array, after the hidden marker. */
    public <T> void checkboxes(Html h, String field, Choices<T> choices) {
        marker(h, field);
        group(h, field, "checkbox", choicesOf(field, choices).list(false));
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

    private static void marker(Html h, String field) {
        h.input().type("hidden").name("_", field).value("on");
    }

    private <T> FieldChoices<T> choicesOf(String field, Choices<T> choices) {
        return new FieldChoices<>(
                choices, field, status(field), Language.NONE.with(Surroundings.messagesOf(context.getMessageSource())));
    }

    private void group(Html h, String field, String type, List<FieldChoices.Choice> choices) {
        Boolean invalid = hasErrors(field) ? true : null;
        for (int i = 0; i < choices.size(); i++) {
            FieldChoices.Choice choice = choices.get(i);
            h.label().push();
            h.input()
                    .type(type)
                    .id(field, "-", i + 1)
                    .name(field)
                    .value(choice.value())
                    .checked(choice.chosen())
                    .aria("invalid", invalid);
            h.text(" ", choice.label());
            h.pop();
            h.text(" ");
        }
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
