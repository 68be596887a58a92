package dev.undies.sheet.internal.rule;

import dev.undies.sheet.choice.Alert;
import dev.undies.sheet.internal.option.Checks;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.Nullable;

/** A data validation. */
@RecordBuilder
public record ValidationSpec(
        Accepts accepts,
        boolean rejectBlank,
        boolean hideDropDown,
        boolean acceptsOthers,
        @Nullable Message prompt,
        Alert alert,
        @Nullable Message error)
        implements ValidationSpecBuilder.With {

    public record Message(String title, String text) {
        private static final int MAX_TITLE = 32;
        private static final int MAX_TEXT = 255;

        public static Message of(String whose, String what, String title, String text) {
            return new Message(Checks.atMost(whose + " title", title, MAX_TITLE), Checks.atMost(what, text, MAX_TEXT));
        }
    }

    public static ValidationSpec of(Accepts accepts) {
        return ValidationSpecBuilder.builder()
                .accepts(accepts)
                .alert(Alert.STOP)
                .build();
    }
}
