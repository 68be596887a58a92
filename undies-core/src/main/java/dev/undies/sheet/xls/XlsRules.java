package dev.undies.sheet.xls;

import dev.undies.sheet.choice.Edge;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.rule.Accepts;
import dev.undies.sheet.internal.rule.ConditionalSpec;
import dev.undies.sheet.internal.rule.Placed;
import dev.undies.sheet.internal.rule.RuleTests;
import dev.undies.sheet.internal.rule.ValidationSpec;
import dev.undies.sheet.internal.style.StyleKeys;
import java.util.List;
import org.apache.poi.hssf.usermodel.DVConstraint;
import org.apache.poi.hssf.usermodel.HSSFBorderFormatting;
import org.apache.poi.hssf.usermodel.HSSFConditionalFormattingRule;
import org.apache.poi.hssf.usermodel.HSSFDataValidation;
import org.apache.poi.hssf.usermodel.HSSFFontFormatting;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint.OperatorType;
import org.apache.poi.ss.usermodel.DataValidationConstraint.ValidationType;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.jspecify.annotations.Nullable;

/** Validations and conditional formats, as POI takes them. */
final class XlsRules {
    private XlsRules() {}

    static HSSFDataValidation validation(Placed<ValidationSpec> rule) {
        ValidationSpec spec = rule.spec();
        DVConstraint constraint = constraint(
                spec.accepts(), rule.formulas().stream().map(rule::a1).toList());
        CellRangeAddressList cells = new CellRangeAddressList();
        rule.areas().forEach(area -> cells.addCellRangeAddress(XlsGrid.rangeOf(area)));
        HSSFDataValidation validation = new HSSFDataValidation(cells, constraint);
        validation.setEmptyCellAllowed(!spec.rejectBlank());
        validation.setSuppressDropDownArrow(spec.hideDropDown());
        validation.setErrorStyle(
                switch (spec.alert()) {
                    case STOP -> DataValidation.ErrorStyle.STOP;
                    case WARNING -> DataValidation.ErrorStyle.WARNING;
                    case INFORMATION -> DataValidation.ErrorStyle.INFO;
                });
        if (spec.prompt() != null) {
            validation.createPromptBox(spec.prompt().title(), spec.prompt().text());
        }
        if (spec.error() != null) {
            validation.createErrorBox(spec.error().title(), spec.error().text());
        }
        validation.setShowErrorBox(!spec.acceptsOthers());
        return validation;
    }

    private static DVConstraint constraint(Accepts accepts, List<String> formulas) {
        if (accepts instanceof Accepts.Compared compared) {
            return comparison(compared, "=" + formulas.get(0), formulas.size() > 1 ? "=" + formulas.get(1) : null);
        } else if (accepts instanceof Accepts.Items list) {
            return DVConstraint.createExplicitListConstraint(list.items().toArray(String[]::new));
        } else if (accepts instanceof Accepts.FromRange || accepts instanceof Accepts.FromFormula) {
            return DVConstraint.createFormulaListConstraint(formulas.get(0));
        }
        return accepts instanceof Accepts.Custom
                ? DVConstraint.createCustomFormulaConstraint(formulas.get(0))
                : DVConstraint.createNumericConstraint(ValidationType.ANY, 0, null, null);
    }

    private static DVConstraint comparison(Accepts.Compared compared, String first, @Nullable String second) {
        int operator = switch (compared.condition().comparison()) {
            case BETWEEN -> OperatorType.BETWEEN;
            case NOT_BETWEEN -> OperatorType.NOT_BETWEEN;
            case EQUAL -> OperatorType.EQUAL;
            case NOT_EQUAL -> OperatorType.NOT_EQUAL;
            case GREATER_THAN -> OperatorType.GREATER_THAN;
            case LESS_THAN -> OperatorType.LESS_THAN;
            case GREATER_THAN_OR_EQUAL -> OperatorType.GREATER_OR_EQUAL;
            case LESS_THAN_OR_EQUAL -> OperatorType.LESS_OR_EQUAL;
        };
        return switch (compared.measure()) {
            case DATE -> DVConstraint.createDateConstraint(operator, first, second, null);
            case TIME -> DVConstraint.createTimeConstraint(operator, first, second);
            case WHOLE_NUMBER -> DVConstraint.createNumericConstraint(ValidationType.INTEGER, operator, first, second);
            case DECIMAL -> DVConstraint.createNumericConstraint(ValidationType.DECIMAL, operator, first, second);
            case TEXT_LENGTH ->
                DVConstraint.createNumericConstraint(ValidationType.TEXT_LENGTH, operator, first, second);
        };
    }

    static HSSFConditionalFormattingRule conditionalFormat(
            HSSFSheet sheet, Placed<ConditionalSpec> rule, XlsStyles styles, Reporter reporter) {
        HSSFConditionalFormattingRule target =
                sheet.getSheetConditionalFormatting().createConditionalFormattingRule(rule.a1(RuleTests.of(rule)));
        Settings style = rule.spec().style();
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
