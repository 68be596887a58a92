package dev.undies.sheet.internal.write;

import dev.undies.data.internal.format.Serials;
import dev.undies.sheet.choice.CellError;
import dev.undies.sheet.choice.DatePeriod;
import dev.undies.sheet.internal.backend.BookState;
import dev.undies.sheet.internal.cell.CellSpec;
import dev.undies.sheet.internal.cell.CellValues;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.formula.FormulaException;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.formula.SheetRange;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.rule.ConditionSpec;
import dev.undies.sheet.internal.rule.ConditionSpec.Comparison;
import dev.undies.sheet.internal.rule.Rule;
import dev.undies.sheet.internal.rule.RuleKeys;
import dev.undies.sheet.internal.rule.ValidationKeys;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a conditional format or a validation into formulas for the cells that it is placed on. */
final class RuleBuilder {
    private final SheetWriter sheet;
    private final BookState book;
    private final Area area;
    private final @Nullable TableExtent table;

    RuleBuilder(SheetWriter sheet, Area area, @Nullable TableExtent table) {
        this.sheet = sheet;
        this.area = area;
        this.table = table;
        book = sheet.book.state;
    }

    Rule conditionalFormat(Settings rule) {
        RuleKeys.Kind kind = rule.get(RuleKeys.KIND);
        if (kind.isGraphic()) {
            return new Rule(area, rule, List.of(), null);
        } else if (kind == RuleKeys.Kind.CELL) {
            List<Formula> operands = operands(rule.get(RuleKeys.CONDITION));
            return new Rule(
                    area,
                    rule,
                    operands,
                    comparison(rule.get(RuleKeys.CONDITION).comparison(), operands));
        }
        Formula test =
                kind == RuleKeys.Kind.FORMULA ? formula(rule.get(RuleKeys.TEXT)) : Formula.parseR1C1(test(kind, rule));
        // Excel's own rules for contained text take wildcards.
        return new Rule(
                area,
                looksForWildcard(rule) ? rule.with(RuleKeys.KIND, RuleKeys.Kind.FORMULA) : rule,
                List.of(test),
                test);
    }

    private static boolean looksForWildcard(Settings rule) {
        RuleKeys.Kind kind = rule.get(RuleKeys.KIND);
        return (kind == RuleKeys.Kind.CONTAINS_TEXT || kind == RuleKeys.Kind.NOT_CONTAINS_TEXT)
                && rule.get(RuleKeys.TEXT).chars().anyMatch(c -> "*?~".indexOf(c) >= 0);
    }

    Rule validation(Settings validation) {
        List<Formula> formulas = switch (validation.get(ValidationKeys.KIND)) {
            case NONE -> List.of();
            case CUSTOM -> List.of(formula(validation.get(ValidationKeys.FORMULA)));
            case LIST -> List.of(list(validation));
            default -> operands(validation.get(ValidationKeys.CONDITION));
        };
        return new Rule(area, validation, formulas, null);
    }

    private Formula list(Settings validation) {
        RangeSpec source = validation.find(ValidationKeys.SOURCE);
        if (source == null) {
            return Formula.parseR1C1(quoted(String.join(",", validation.get(ValidationKeys.ITEMS))));
        }
        SheetRange range = book.resolve(source, sheet.state);

        return formula(range.sheet().equals(sheet.state.name) ? range.area().absolute() : range.absolute());
    }

    private List<Formula> operands(ConditionSpec condition) {
        return condition.operands().stream().map(this::operand).toList();
    }

    private Formula operand(Object value) {
        Object stored = sheet.book.values.of(value);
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
                        ? quoted(Objects.toString(bare, ""))
                        : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
    }

    private Formula formula(String a1) {
        return checked(Formula.parseA1(a1, area.top(), area.left()));
    }

    private Formula checked(Formula formula) {
        if (formula.hasArrayConstant()) {
            throw new FormulaException(
                    "Excel takes no array constant in a conditional format or a validation; use OR(…) or a range.");
        }
        sheet.book.evaluations.analyse(formula, () -> sheet.state.place(area.top(), area.left()));
        Formula plain = book.withoutTables(formula, table, sheet.state);
        sheet.book.forward.expect(plain, () -> sheet.state.place(area.top(), area.left()));
        return plain;
    }

    private static Formula comparison(Comparison comparison, List<Formula> operands) {
        String first = "(" + operands.get(0).r1c1() + ")";
        String last = "(" + operands.get(operands.size() - 1).r1c1() + ")";
        return Formula.parseR1C1(
                switch (comparison) {
                    case BETWEEN -> "AND(RC>=" + first + ",RC<=" + last + ")";
                    case NOT_BETWEEN -> "OR(RC<" + first + ",RC>" + last + ")";
                    case EQUAL -> "RC=" + first;
                    case NOT_EQUAL -> "RC<>" + first;
                    case GREATER_THAN -> "RC>" + first;
                    case LESS_THAN -> "RC<" + first;
                    case GREATER_THAN_OR_EQUAL -> "RC>=" + first;
                    case LESS_THAN_OR_EQUAL -> "RC<=" + first;
                });
    }

    /** The rule as an R1C1 formula, in functions that Excel 97 has. */
    private String test(RuleKeys.Kind kind, Settings rule) {
        String all = area.r1c1();
        boolean low = rule.is(RuleKeys.LOW_END);
        String text = quoted(Objects.toString(rule.find(RuleKeys.TEXT), ""));
        String search = looksForWildcard(rule) ? "FIND(LOWER(" + text + "),LOWER(RC))" : "SEARCH(" + text + ",RC)";
        String equals = "COUNTIF(" + all
                + ",IF(ISTEXT(RC),\"=\"&SUBSTITUTE(SUBSTITUTE(SUBSTITUTE(RC,\"~\",\"~~\"),\"*\",\"~*\"),\"?\",\"~?\"),RC))";
        return switch (kind) {
            case CONTAINS_TEXT -> "NOT(ISERROR(" + search + "))";
            case NOT_CONTAINS_TEXT -> "ISERROR(" + search + ")";
            case BEGINS_WITH -> "LEFT(RC,LEN(" + text + "))=" + text;
            case ENDS_WITH -> "RIGHT(RC,LEN(" + text + "))=" + text;
            case PERIOD -> period(rule.get(RuleKeys.PERIOD));
            case RANK -> {
                int count = rule.get(RuleKeys.COUNT);
                String rank = rule.is(RuleKeys.PERCENT)
                        ? "MAX(1,INT(COUNT(" + all + ")*" + count + "/100))"
                        : "MIN(" + count + ",COUNT(" + all + "))";
                yield "AND(ISNUMBER(RC),RC" + (low ? "<=SMALL(" : ">=LARGE(") + all + "," + rank + "))";
            }
            case AVERAGE -> "AND(ISNUMBER(RC),RC" + (low ? "<" : ">") + "AVERAGE(" + all + "))";
            case DUPLICATE_VALUES -> equals + ">1";
            case UNIQUE_VALUES -> equals + "=1";
            case CONTAINS_BLANKS -> "LEN(TRIM(RC))=0";
            case NOT_CONTAINS_BLANKS -> "LEN(TRIM(RC))>0";
            case CONTAINS_ERRORS -> "ISERROR(RC)";
            case NOT_CONTAINS_ERRORS -> "NOT(ISERROR(RC))";
            default -> throw new IllegalStateException(kind + " has no test");
        };
    }

    private static String period(DatePeriod period) {
        String sunday = "TODAY()-WEEKDAY(TODAY())+1";
        return switch (period) {
            case YESTERDAY -> days("TODAY()", -1, -1);
            case TODAY -> days("TODAY()", 0, 0);
            case TOMORROW -> days("TODAY()", 1, 1);
            case LAST_7_DAYS -> days("TODAY()", -6, 0);
            case LAST_WEEK -> days(sunday, -7, -1);
            case THIS_WEEK -> days(sunday, 0, 6);
            case NEXT_WEEK -> days(sunday, 7, 13);
            case LAST_MONTH -> month(-1);
            case THIS_MONTH -> month(0);
            case NEXT_MONTH -> month(1);
        };
    }

    private static String days(String base, int from, int to) {
        return "AND(INT(RC)-(" + base + ")>=" + from + ",INT(RC)-(" + base + ")<=" + to + ")";
    }

    private static String month(int offset) {
        return "(YEAR(RC)-YEAR(TODAY()))*12+MONTH(RC)-MONTH(TODAY())=" + offset;
    }

    private static String quoted(String text) {
        return "\"" + text.replace("\"", "\"\"") + "\"";
    }
}
