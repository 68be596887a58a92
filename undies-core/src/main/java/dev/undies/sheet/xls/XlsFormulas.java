package dev.undies.sheet.xls;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.KeptRules;
import dev.undies.sheet.internal.backend.SheetHead;
import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.DefinedName;
import dev.undies.sheet.internal.formula.FormulaException;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.rule.Placed;
import dev.undies.sheet.internal.rule.ValidationSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFConditionalFormattingRule;
import org.apache.poi.hssf.usermodel.HSSFName;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * Everything that holds a formula. POI compiles formulas, and needs the sheets and names in them to exist, so all of this
 * waits for the workbook's end.
 */
final class XlsFormulas {
    private record Pending(SheetHead sheet, int row, int column, Runnable step) {}

    private final HSSFWorkbook workbook;
    private final BookView book;
    private final XlsStyles styles;
    private final List<Pending> pending = new ArrayList<>();

    XlsFormulas(HSSFWorkbook workbook, BookView book, XlsStyles styles) {
        this.workbook = workbook;
        this.book = book;
        this.styles = styles;
    }

    void addFormula(HSSFCell cell, CellDetails details, SheetHead sheet) {
        requireNonNull(details.formula()).functionAfterExcel97().ifPresent(function -> {
            throw new FormulaException("Excel 97 has no function " + function + "; use another, or xlsx.");
        });
        int row = cell.getRowIndex() + 1;
        int column = cell.getColumnIndex() + 1;
        pending.add(new Pending(sheet, row, column, () -> {
            TableExtent home = details.table() == null ? null : book.finished(details.table());
            String text = book.withoutTables(requireNonNull(details.formula()), home, sheet)
                    .a1(row, column);
            Area array = details.arrayAt(row, column);
            if (array == null) {
                cell.setCellFormula(text);
            } else {
                setArrayFormula(cell.getSheet(), text, XlsGrid.rangeOf(array));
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

    void addRules(HSSFSheet target, SheetHead sheet, KeptRules kept) {
        for (Placed<ValidationSpec> rule : kept.validations()) {
            pending.add(new Pending(
                    sheet,
                    rule.area().top(),
                    rule.area().left(),
                    () -> target.addValidationData(XlsRules.validation(rule))));
        }
        kept.forEachRange(
                book.reporter(),
                (areas, rules) -> pending.add(new Pending(
                        sheet,
                        areas.get(0).top(),
                        areas.get(0).left(),
                        () -> target.getSheetConditionalFormatting()
                                .addConditionalFormatting(
                                        areas.stream().map(XlsGrid::rangeOf).toArray(CellRangeAddress[]::new),
                                        rules.stream()
                                                .map(rule -> XlsRules.conditionalFormat(
                                                        target, rule, styles, book.reporter()))
                                                .toArray(HSSFConditionalFormattingRule[]::new)))));
    }

    void apply() {
        Map<HSSFName, DefinedName> names = new LinkedHashMap<>();
        book.names().forEach(name -> names.put(createName(name, -1), name));
        book.sheets()
                .forEach(sheet -> sheet.names().forEach(name -> names.put(createName(name, sheet.number() - 1), name)));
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

        HSSFName target = workbook.createName();
        target.setSheetIndex(sheetIndex);
        target.setNameName(name.name());
        if (name.hidden()) {
            // POI can neither parse nor evaluate a formula that uses a hidden name.
            book.reporter().leftOut("The marks that hide defined names");
        }
        return target;
    }
}
