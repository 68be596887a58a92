package dev.undies.sheet.internal.rule;

import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.option.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A conditional format or a validation, placed on cells. Its formulas hold no structured references.
 *
 * @param formulas its operands, or what it tests
 * @param test for a conditional format with a style: one formula that is true exactly where it applies
 */
public record Rule(
        Area area,
        Settings settings,
        List<Formula> formulas,
        @Nullable Formula test) {
    /** The formula in A1, as seen from the first cell. */
    public String a1(Formula formula) {
        return formula.a1(area.top(), area.left());
    }
}
