package dev.undies.spring;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dev.undies.data.internal.Language;
import java.beans.PropertyEditor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ObjectUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.web.servlet.support.BindStatus;

/** Works out the values and labels of a field's choices, and which of them the field holds. */
record FieldChoices<T>(Choices<T> choices, String field, BindStatus status, Language language) {
    record Choice(String value, Object label, boolean chosen) {}

    List<Choice> list(boolean withBlank) {
        List<T> items = new ArrayList<>();
        choices.items.forEach(items::add);
        // What the user sent counts where it could not be bound.
        Errors errors = status.getErrors();
        FieldError error = errors == null ? null : errors.getFieldError(field);
        Object actual = error != null ? error.getRejectedValue() : status.getActualValue();
        // Spring joins several rejected values with commas.
        List<?> held = itemsOf(
                actual instanceof String text && holdsSeveral()
                        ? text.split(",", -1)
                        : actual != null ? actual : status.getValue());
        Set<String> heldValues =
                held.stream().map(item -> valueOfHeld(item, items)).collect(Collectors.toSet());
        List<Choice> list = new ArrayList<>();
        if (withBlank && choices.blank != null) {
            list.add(new Choice("", choices.blank, heldValues.stream().allMatch(String::isEmpty)));
        }
        for (T item : items) {
            String value = valueOf(item);
            list.add(new Choice(value, labelOf(item), heldValues.contains(value) || held.contains(item)));
        }
        return list;
    }

    boolean holdsSeveral() {
        Class<?> type = status.getValueType();
        return type != null && (type.isArray() || Collection.class.isAssignableFrom(type));
    }

    /** An entity of the form is seldom the same instance as the choice, and may be a proxy of it. */
    @SuppressWarnings("unchecked")
    private String valueOfHeld(Object held, List<T> items) {
        boolean isChoice = !(held instanceof String)
                && items.stream().anyMatch(item -> kindOf(item).equals(kindOf(held)));
        return isChoice ? valueOf((T) held) : textOf(held);
    }

    private static Class<?> kindOf(Object value) {
        Class<?> type = ClassUtils.getUserClass(value);
        return type.getName().contains("$HibernateProxy") ? type.getSuperclass() : type;
    }

    private String valueOf(T item) {
        return textOf(choices.value == null ? item : choices.value.apply(item));
    }

    private Object labelOf(T item) {
        if (choices.label != null) {
            return requireNonNullElse(choices.label.apply(item), "");
        }
        return item instanceof Enum<?> constant
                ? requireNonNullElse(language.textOf(constant), constant.toString())
                : textOf(item);
    }

    private String textOf(@Nullable Object value) {
        if (value == null || value instanceof String) {
            return Objects.toString(value, "");
        }
        PropertyEditor editor =
                status.getErrors() instanceof BindingResult result ? result.findEditor(field, value.getClass()) : null;
        if (editor == null) {
            return value instanceof Enum<?> constant ? constant.name() : value.toString();
        }
        editor.setValue(value);
        return requireNonNullElseGet(editor.getAsText(), value::toString);
    }

    private static List<?> itemsOf(@Nullable Object value) {
        Stream<?> items = value instanceof Collection<?> several
                ? several.stream()
                : ObjectUtils.isArray(value) ? Stream.of(ObjectUtils.toObjectArray(value)) : Stream.ofNullable(value);
        return items.filter(Objects::nonNull).toList();
    }
}
