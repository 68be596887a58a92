package dev.undies.sheet.internal.rule;

import dev.undies.sheet.internal.cell.CellSpec;
import java.util.List;

/** A comparison with one or two operands, each a value or a {@link CellSpec} with a formula. */
public record ConditionSpec(Comparison comparison, List<Object> operands) {
    public enum Comparison {
        BETWEEN,
        NOT_BETWEEN,
        EQUAL,
        NOT_EQUAL,
        GREATER_THAN,
        LESS_THAN,
        GREATER_THAN_OR_EQUAL,
        LESS_THAN_OR_EQUAL
    }
}
