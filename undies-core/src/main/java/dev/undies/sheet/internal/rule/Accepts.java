package dev.undies.sheet.internal.rule;

import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.option.Checks;
import java.util.List;

/** What a validation lets users type. */
public sealed interface Accepts {
    record Anything() implements Accepts {}

    record Compared(Measure measure, ConditionSpec condition) implements Accepts {
        public Compared {
            for (Object operand : condition.operands()) {
                if (operand instanceof CharSequence text) {
                    throw new IllegalArgumentException("This validation compares numbers or dates, but "
                            + Checks.quote(text.toString()) + " is text. Pass a number, a date, or Cell.formula(…).");
                }
            }
        }
    }

    record Items(List<String> items) implements Accepts {
        private static final int MAX_LENGTH = 255;

        public Items {
            String joined = String.join(",", items);
            if (joined.isEmpty()
                    || joined.length() > MAX_LENGTH
                    || items.stream().anyMatch(item -> item.contains(","))) {
                throw new IllegalArgumentException(
                        "The list " + Checks.quote(joined) + " has " + joined.length() + " characters. "
                                + "Excel takes 1 to 255, and no comma in an item; put the items in cells and use list(DataRange).");
            }
        }
    }

    record FromRange(RangeSpec range) implements Accepts {}

    /** An A1 formula that gives the cells of a list. */
    record FromFormula(String formula) implements Accepts {}

    /** An A1 formula, as for the range's first cell. */
    record Custom(String formula) implements Accepts {}

    enum Measure {
        WHOLE_NUMBER,
        DECIMAL,
        DATE,
        TIME,
        TEXT_LENGTH
    }
}
