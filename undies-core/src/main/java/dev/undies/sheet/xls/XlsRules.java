package dev.undies.sheet.xls;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.Edge;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.rule.Rule;
import dev.undies.sheet.internal.rule.RuleKeys;
import dev.undies.sheet.internal.rule.ValidationKeys;
import dev.undies.sheet.internal.style.StyleKeys;
import java.util.List;
import org.apache.poi.hssf.usermodel.DVConstraint;
import org.apache.poi.hssf.usermodel.HSSFBorderFormatting;
import org.apache.poi.hssf.usermodel.HSSFConditionalFormattingRule;
import org.apache.poi.hssf.usermodel.HSSFDataValidation;
import org.apache.poi.hssf.usermodel.HSSFFontFormatting;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.jspecify.annotations.Nullable;

/** Validations and conditional formats, as POI takes them. */
@SuppressWarnings("EnumOrdinal") // Comparisons, kinds and alerts stand in the order of Excel's numbers.
final class XlsRules {
    private XlsRules() {}

    static HSSFDataValidation validation(Rule rule) {
        Settings settings = rule.settings();
        List<String> formulas = rule.formulas().stream().map(rule::a1).toList();
        ValidationKeys.Kind kind = settings.get(ValidationKeys.KIND);
        DVConstraint constraint = switch (kind) {
            case NONE -> DVConstraint.createNumericConstraint(kind.ordinal(), 0, null, null);
            case CUSTOM -> DVConstraint.createCustomFormulaConstraint(formulas.get(0));
            case LIST ->
                settings.has(ValidationKeys.ITEMS)
                        ? DVConstraint.createExplicitListConstraint(
                                settings.get(ValidationKeys.ITEMS).toArray(String[]::new))
                        : DVConstraint.createFormulaListConstraint(formulas.get(0));
            default ->
                comparison(
                        kind,
                        settings.get(ValidationKeys.CONDITION).comparison().ordinal(),
                        "=" + formulas.get(0),
                        formulas.size() > 1 ? "=" + formulas.get(1) : null);
        };
        CellRangeAddressList cells = new CellRangeAddressList();
        cells.addCellRangeAddress(XlsGrid.rangeOf(rule.area()));
        HSSFDataValidation validation = new HSSFDataValidation(cells, constraint);
        validation.setEmptyCellAllowed(!settings.is(ValidationKeys.REJECT_BLANK));
        validation.setSuppressDropDownArrow(settings.is(ValidationKeys.HIDE_DROP_DOWN));
        validation.setErrorStyle(settings.get(ValidationKeys.ALERT).ordinal());
        if (settings.has(ValidationKeys.PROMPT)) {
            validation.createPromptBox(settings.get(ValidationKeys.PROMPT_TITLE), settings.get(ValidationKeys.PROMPT));
        }
        if (settings.has(ValidationKeys.ERROR)) {
            validation.createErrorBox(settings.get(ValidationKeys.ERROR_TITLE), settings.get(ValidationKeys.ERROR));
        }
        return validation;
    }

    private static DVConstraint comparison(
            ValidationKeys.Kind kind, int operator, String first, @Nullable String second) {
        return switch (kind) {
            case DATE -> DVConstraint.createDateConstraint(operator, first, second, null);
            case TIME -> DVConstraint.createTimeConstraint(operator, first, second);
            default -> DVConstraint.createNumericConstraint(kind.ordinal(), operator, first, second);
        };
    }

    static HSSFConditionalFormattingRule conditionalFormat(
            HSSFSheet sheet, Rule rule, XlsStyles styles, Reporter reporter) {
        HSSFConditionalFormattingRule target = sheet.getSheetConditionalFormatting()
                .createConditionalFormattingRule(rule.a1(requireNonNull(rule.test())));
        Settings style = rule.settings().get(RuleKeys.STYLE);
        if (style.hasAny(StyleKeys.FONT_KEYS)) {
            HSSFFontFormatting font = target.createFontFormatting();
            font.setFontStyle(style.is(StyleKeys.ITALIC), style.is(StyleKeys.BOLD));
            font.setUnderlineType(XlsStyles.underlineOf(style));
            if (style.has(StyleKeys.COLOR)) {
                font.setFontColorIndex(styles.color(style.get(StyleKeys.COLOR)));
            }
        }
        if (style.has(StyleKeys.FILL)) {
            target.createPatternFormatting().setFillBackgroundColor(styles.color(style.get(StyleKeys.FILL)));
        }
        if (style.hasAny(StyleKeys.BORDERS.values())) {
            HSSFBorderFormatting borders = target.createBorderFormatting();
            styles.border(style, Edge.LEFT, borders::setBorderLeft, borders::setLeftBorderColor);
            styles.border(style, Edge.RIGHT, borders::setBorderRight, borders::setRightBorderColor);
            styles.border(style, Edge.TOP, borders::setBorderTop, borders::setTopBorderColor);
            styles.border(style, Edge.BOTTOM, borders::setBorderBottom, borders::setBottomBorderColor);
        }
        if (style.hasAny(List.of(
                StyleKeys.FORMAT, StyleKeys.STRIKE, StyleKeys.PATTERN_COLOR, StyleKeys.OUTLINE, StyleKeys.SHADOW))) {
            reporter.leftOut(
                    "Number formats, strike-through, patterns, font outlines and shadows in conditional formats");
        }
        return target;
    }
}
