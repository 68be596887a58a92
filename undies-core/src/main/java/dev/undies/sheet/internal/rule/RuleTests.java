package dev.undies.sheet.internal.rule;

import dev.undies.sheet.choice.DatePeriod;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.rule.ConditionSpec.Comparison;
import java.util.List;

/** Spells a conditional format as one formula that is true exactly where it applies, in functions that Excel 97 has. */
public final class RuleTests {
    private RuleTests() {}

    /** For any rule that applies a style. */
    public static Formula of(Placed<ConditionalSpec> placed) {
        return placed.spec().rule() instanceof FormatRule.Compares compares
                ? comparison(compares.condition().comparison(), placed.formulas())
                : placed.formulas().get(0);
    }

    /** Excel's own rules for contained text take wildcards, so these must be stored as formulas. */
    static boolean looksForWildcard(FormatRule rule) {
        return rule instanceof FormatRule.Text text
                && (text.test() == FormatRule.TextTest.CONTAINS || text.test() == FormatRule.TextTest.LACKS)
                && text.text().chars().anyMatch(c -> "*?~".indexOf(c) >= 0);
    }

    /** For a rule that has no formula or operand of the caller's. */
    static Formula of(FormatRule rule, List<Area> areas) {
        String all = areas.size() == 1 ? areas.get(0).r1c1() : "(" + Area.join(areas, Area::r1c1, ",") + ")";
        if (rule instanceof FormatRule.Text text) {
            return Formula.parseR1C1(text(text));
        } else if (rule instanceof FormatRule.Period dates) {
            return Formula.parseR1C1(period(dates.period()));
        } else if (rule instanceof FormatRule.Rank rank) {
            String place = rank.percent()
                    ? "MAX(1,INT(COUNT(" + all + ")*" + rank.count() + "/100))"
                    : "MIN(" + rank.count() + ",COUNT(" + all + "))";
            return Formula.parseR1C1(
                    "AND(ISNUMBER(RC),RC" + (rank.smallest() ? "<=SMALL(" : ">=LARGE(") + all + "," + place + "))");
        } else if (rule instanceof FormatRule.Average average) {
            return Formula.parseR1C1("AND(ISNUMBER(RC),RC" + (average.below() ? "<" : ">")
                    + (average.orEqual() ? "=" : "") + "AVERAGE(" + all + ")"
                    + (average.deviations() == 0
                            ? ""
                            : (average.below() ? "-" : "+") + average.deviations() + "*STDEV(" + all + ")")
                    + ")");
        }
        return Formula.parseR1C1(content((FormatRule.Content) rule, areas));
    }

    static String quoted(String text) {
        return "\"" + text.replace("\"", "\"\"") + "\"";
    }

    private static String text(FormatRule.Text rule) {
        String text = quoted(rule.text());
        String search = looksForWildcard(rule) ? "FIND(LOWER(" + text + "),LOWER(RC))" : "SEARCH(" + text + ",RC)";
        return switch (rule.test()) {
            case CONTAINS -> "NOT(ISERROR(" + search + "))";
            case LACKS -> "ISERROR(" + search + ")";
            case STARTS_WITH -> "LEFT(RC,LEN(" + text + "))=" + text;
            case ENDS_WITH -> "RIGHT(RC,LEN(" + text + "))=" + text;
        };
    }

    private static String content(FormatRule.Content rule, List<Area> areas) {
        String equals = Area.join(
                areas,
                area -> "COUNTIF(" + area.r1c1()
                        + ",IF(ISTEXT(RC),\"=\"&SUBSTITUTE(SUBSTITUTE(SUBSTITUTE(RC,\"~\",\"~~\"),\"*\",\"~*\"),\"?\",\"~?\"),RC))",
                "+");
        return switch (rule) {
            case DUPLICATES -> equals + ">1";
            case UNIQUE -> equals + "=1";
            case BLANKS -> "LEN(TRIM(RC))=0";
            case NO_BLANKS -> "LEN(TRIM(RC))>0";
            case ERRORS -> "ISERROR(RC)";
            case NO_ERRORS -> "NOT(ISERROR(RC))";
        };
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
}
