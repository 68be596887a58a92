package dev.undies.sheet.xls;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.Edge;
import dev.undies.sheet.internal.backend.BookState;
import dev.undies.sheet.internal.backend.DefinedName;
import dev.undies.sheet.internal.backend.Extras;
import dev.undies.sheet.internal.backend.Rule;
import dev.undies.sheet.internal.backend.SheetState;
import dev.undies.sheet.internal.formula.FormulaException;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.spec.RuleKeys;
import dev.undies.sheet.internal.spec.Settings;
import dev.undies.sheet.internal.spec.StyleKeys;
import dev.undies.sheet.internal.spec.ValidationKeys;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.poi.hssf.usermodel.DVConstraint;
import org.apache.poi.hssf.usermodel.HSSFBorderFormatting;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFConditionalFormattingRule;
import org.apache.poi.hssf.usermodel.HSSFDataValidation;
import org.apache.poi.hssf.usermodel.HSSFFontFormatting;
import org.apache.poi.hssf.usermodel.HSSFName;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.jspecify.annotations.Nullable;

/**
 * Everything that holds a formula. POI compiles formulas, and needs the sheets and names in them to exist, so all of this
 * waits for the workbook's end.
 */
@SuppressWarnings("EnumOrdinal") // Comparisons, kinds and alerts stand in the order of Excel's numbers.
final class XlsFormulas {
    private static final int MAX_CONDITIONS = 3;

    private record Pending(SheetState sheet, int row, int column, Runnable step) {}

    private final HSSFWorkbook workbook;
    private final BookState book;
    private final XlsStyles styles;
    private final List<Pending> pending = new ArrayList<>();

    XlsFormulas(HSSFWorkbook workbook, BookState book, XlsStyles styles) {
        this.workbook = workbook;
        this.book = book;
        this.styles = styles;
    }

    void addFormula(HSSFCell cell, Extras extras, SheetState sheet) {
        requireNonNull(extras.formula()).functionAfterExcel97().ifPresent(function -> {
            throw new FormulaException("Excel 97 has no function " + function + "; use another, or xlsx.");
        });
        int row = cell.getRowIndex() + 1;
        int column = cell.getColumnIndex() + 1;
        pending.add(new Pending(sheet, row, column, () -> {
            TableExtent home =
                    extras.table() == null ? null : sheet.tableAt(extras.table().firstDataRow());
            String text = book.withoutTables(requireNonNull(extras.formula()), home, sheet)
                    .a1(row, column);
            if (extras.array() == null) {
                cell.setCellFormula(text);
            } else {
                setArrayFormula(cell.getSheet(), text, XlsSheetSettings.rangeOf(extras.array()));
            }
        }));
    }

    /** POI clears the cells' values, which are the stored results. */
    private static void setArrayFormula(HSSFSheet sheet, String formula, CellRangeAddress range) {
        List<Runnable> restore = new ArrayList<>();
        range.forEach(address -> {
            HSSFCell cell = sheet.getRow(address.getRow()) == null
                    ? null
                    : sheet.getRow(address.getRow()).getCell(address.getColumn());
            if (cell != null) {
                restore.add(
                        switch (cell.getCellType()) {
                            case NUMERIC -> setting(cell.getNumericCellValue(), cell::setCellValue);
                            case STRING -> setting(cell.getStringCellValue(), cell::setCellValue);
                            case BOOLEAN -> setting(cell.getBooleanCellValue(), cell::setCellValue);
                            default -> () -> {};
                        });
            }
        });
        sheet.setArrayFormula(formula, range);
        restore.forEach(Runnable::run);
    }

    private static <T> Runnable setting(T value, Consumer<T> setter) {
        return () -> setter.accept(value);
    }

    void addRules(HSSFSheet target, SheetState sheet) {
        for (Rule rule : sheet.validations) {
            pending.add(new Pending(
                    sheet, rule.area().top(), rule.area().left(), () -> target.addValidationData(validation(rule))));
        }
        sheet.conditionalFormatsByArea(MAX_CONDITIONS, book.reporter)
                .forEach((area, rules) -> pending.add(new Pending(
                        sheet,
                        area.top(),
                        area.left(),
                        () -> target.getSheetConditionalFormatting()
                                .addConditionalFormatting(
                                        new CellRangeAddress[] {XlsSheetSettings.rangeOf(area)},
                                        rules.stream()
                                                .map(rule -> conditionalFormat(target, rule))
                                                .toArray(HSSFConditionalFormattingRule[]::new)))));
    }

    void apply() {
        Map<HSSFName, DefinedName> names = new LinkedHashMap<>();
        book.names.forEach(name -> names.put(createName(name, -1), name));
        book.sheets.forEach(sheet -> sheet.names.forEach(name -> names.put(createName(name, sheet.number - 1), name)));
        names.forEach((target, name) -> compile(
                () -> "The name " + name.name(),
                () -> target.setRefersToFormula(name.formula().a1(1, 1))));
        pending.forEach(each -> compile(() -> each.sheet.place(each.row, each.column), each.step));
    }

    private static void compile(Supplier<String> place, Runnable step) {
        try {
            step.run();
        } catch (RuntimeException e) {
            throw new IllegalArgumentException(
                    place.get() + ": xls cannot hold this formula; use what Excel 97 has, or xlsx. " + e.getMessage(),
                    e);
        }
    }

    private HSSFName createName(DefinedName name, int sheetIndex) {
        if (name.hidden()) {
            book.reporter.leftOut("The marks that hide defined names");
        }
        HSSFName target = workbook.createName();
        target.setSheetIndex(sheetIndex);
        target.setNameName(name.name());
        return target;
    }

    private static HSSFDataValidation validation(Rule rule) {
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
        cells.addCellRangeAddress(XlsSheetSettings.rangeOf(rule.area()));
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

    private HSSFConditionalFormattingRule conditionalFormat(HSSFSheet sheet, Rule rule) {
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
        if (style.has(StyleKeys.FORMAT) || style.has(StyleKeys.STRIKE)) {
            book.reporter.leftOut("Number formats and strike-through in conditional formats");
        }
        return target;
    }
}
