package dev.undies.sheet.internal.rule;

import dev.undies.data.internal.format.Serials;
import dev.undies.sheet.choice.CellError;
import dev.undies.sheet.internal.cell.CellSpec;
import dev.undies.sheet.internal.cell.CellValues;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.formula.FormulaException;
import dev.undies.sheet.internal.formula.RangeSpec;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Turns a conditional format or a validation into formulas for the cells that it is placed on. */
public final class RulePlacer {
    private final List<Area> areas;

    /** The first range, as for whose first cell the caller has written formulas. */
    private final Area area;

    private final CellValues values;
    private final UnaryOperator<Formula> resolver;
    private final Function<RangeSpec, String> ranges;

    /** {@code resolver} checks a caller's formula and takes the tables out of it. {@code ranges} spells a range in A1. */
    public RulePlacer(
            List<Area> areas, CellValues values, UnaryOperator<Formula> resolver, Function<RangeSpec, String> ranges) {
        this.areas = areas;
        area = areas.get(0);
        this.values = values;
        this.resolver = resolver;
        this.ranges = ranges;
    }

    public Placed<ConditionalSpec> place(ConditionalSpec format) {
        FormatRule rule = format.rule();
        if (rule instanceof FormatRule.Graphic graphic) {
            return new Placed<>(
                    areas,
                    format,
                    graphic.thresholds().stream()
                            .flatMap(point -> Stream.ofNullable(point.formula()))
                            .map(this::fixedFormula)
                            .toList());
        } else if (rule instanceof FormatRule.Compares compares) {
            return new Placed<>(areas, format, operands(compares.condition()));
        } else if (rule instanceof FormatRule.Expression expression) {
            return new Placed<>(areas, format, List.of(formula(expression.formula())));
        }
        Formula test = RuleTests.of(rule, areas);
        return new Placed<>(
                areas,
                RuleTests.looksForWildcard(rule)
                        ? format.withRule(new FormatRule.Expression(test.a1(area.top(), area.left())))
                        : format,
                List.of(test));
    }

    public Placed<ValidationSpec> place(ValidationSpec validation) {
        return new Placed<>(areas, validation, formulasOf(validation.accepts()));
    }

    private List<Formula> formulasOf(Accepts accepts) {
        if (accepts instanceof Accepts.Compared compared) {
            return operands(compared.condition());
        } else if (accepts instanceof Accepts.Items list) {
            return List.of(Formula.parseR1C1(RuleTests.quoted(String.join(",", list.items()))));
        } else if (accepts instanceof Accepts.FromRange list) {
            return List.of(formula(ranges.apply(list.range())));
        } else if (accepts instanceof Accepts.FromFormula list) {
            return List.of(formula(list.formula()));
        }
        return accepts instanceof Accepts.Custom custom ? List.of(formula(custom.formula())) : List.of();
    }

    private List<Formula> operands(ConditionSpec condition) {
        return condition.operands().stream().map(this::operand).toList();
    }

    private Formula operand(Object value) {
        Object stored = values.of(value);
        Formula formula = stored instanceof CellSpec cell ? cell.formula(area.top(), area.left()) : null;
        if (formula != null) {
            return checked(formula);
        }
        Object bare = CellValues.bare(stored);
        double number = Serials.numberOf(bare);
        if (bare instanceof Boolean || bare instanceof CellError) {
            return Formula.parseR1C1(bare.toString().toUpperCase(Locale.ROOT));
        }
        return Formula.parseR1C1(
                Double.isNaN(number)
                        ? RuleTests.quoted(Objects.toString(bare, ""))
                        : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
    }

    private Formula fixedFormula(String a1) {
        Formula formula = formula(a1);
        if (!formula.isAbsolute()) {
            throw new FormulaException("The threshold " + a1
                    + " has a relative reference, which Excel refuses there. Put $ before each column and row.");
        }
        return formula;
    }

    private Formula formula(String a1) {
        return checked(Formula.parseA1(a1, area.top(), area.left()));
    }

    private Formula checked(Formula formula) {
        if (formula.hasArrayConstant()) {
            throw new FormulaException(
                    "Excel takes no array constant in a conditional format or a validation; use OR(…) or a range.");
        }
        return resolver.apply(formula);
    }
}
