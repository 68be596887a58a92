package dev.undies.sheet.internal.rule;

import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.Formula;
import java.util.List;

/**
 * A conditional format or a validation on its cells. Its formulas hold no structured references.
 *
 * @param formulas its operands, or what it tests
 */
public record Placed<S>(List<Area> areas, S spec, List<Formula> formulas) {
    /** All its ranges in one. Formulas count from that one's first cell. */
    public Area area() {
        return Area.around(areas);
    }

    /** The formula in A1, as seen from the first cell. */
    public String a1(Formula formula) {
        return formula.a1(area().top(), area().left());
    }
}
