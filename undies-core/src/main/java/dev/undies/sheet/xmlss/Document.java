package dev.undies.sheet.xmlss;

import dev.undies.markup.Xml;
import dev.undies.sheet.choice.Calculation;
import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.KeptRules;
import dev.undies.sheet.internal.backend.SheetHead;
import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.DefinedName;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.option.Lists;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.option.SetupKeys;
import dev.undies.sheet.internal.page.ColumnOptions;
import dev.undies.sheet.internal.page.ViewKeys;
import dev.undies.sheet.internal.style.StyleKeys;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Everything around the rows, in the order that the format demands. */
final class Document {
    static final String EXCEL = "urn:schemas-microsoft-com:office:excel";

    private static final String SPREADSHEET = "urn:schemas-microsoft-com:office:spreadsheet";
    private static final double POINTS_PER_PIXEL = 0.75;

    private final Xml x;
    private final BookView book;

    Document(Xml x, BookView book) {
        this.x = x;
        this.book = book;
        x.declaration();
        x.instruction("mso-application", "progid=\"Excel.Sheet\"");
        x.element("Workbook")
                .attr("xmlns", SPREADSHEET)
                .attr("xmlns:ss", SPREADSHEET)
                .attr("xmlns:x", EXCEL)
                .attr("xmlns:html", DecoratedCells.HTML)
                .push();
        x.flush();
    }

    void startSheet(SheetHead sheet) {
        if (sheet.number() == 1) {
            startWorkbook();
        } else if (book.activeSheet() == 0 && book.activeIndex() > 1) {
            throw new IllegalStateException(
                    sheet.place() + " is hidden like the sheet before it, and xmlss names the active sheet "
                            + "ahead of both. Call book.activeSheet(…) before the first sheet.");
        }
        x.element("Worksheet")
                .attr("ss:Name", sheet.name())
                .attr("ss:Protected", AttributeValues.ifSet(sheet.protection() != null))
                .attr("ss:RightToLeft", AttributeValues.ifSet(sheet.view().is(ViewKeys.RIGHT_TO_LEFT)))
                .push();
        Area filtered = sheet.filterAsKnown();
        writeNames(
                filtered == null
                        ? sheet.names()
                        : Lists.plus(
                                sheet.names(),
                                new DefinedName(
                                        "_FilterDatabase",
                                        Formula.parseR1C1(Area.sheetPrefix(sheet.name()) + filtered.r1c1()),
                                        true)),
                sheet.printNames(Area::r1c1));
        Double width = sheet.view().find(ViewKeys.COLUMN_WIDTH);
        x.element("Table")
                .attr("ss:DefaultColumnWidth", width == null ? null : points(width))
                .attr(
                        "ss:DefaultRowHeight",
                        sheet.view().has(ViewKeys.ROW_HEIGHT)
                                        || book.styles().defaults().has(StyleKeys.SIZE)
                                ? AttributeValues.compact(sheet.rowHeight())
                                : null)
                .push();
        sheet.columns().forEach(this::writeColumn);
        x.flush();
    }

    void endSheet(WholeSheet sheet, KeptRules rules) {
        x.pop();
        new SheetOptions(x, sheet, book).write();
        rules.validations().forEach(new ValidationXml(x, book.reporter())::write);
        new FilterXml(x, book.reporter()).write(sheet.onlyFilter(book.reporter()));
        rules.forEachRange(book.reporter(), new ConditionalFormatXml(x, book)::write);
        x.pop();
        x.flush();
    }

    void finish() {
        x.finish();
    }

    private void startWorkbook() {
        new Properties(x, book).write();
        if (book.activeIndex() > 0
                || book.calculation() != Calculation.AUTOMATIC
                || !book.setup().equals(Settings.NONE)) {
            x.element("ExcelWorkbook").attr("xmlns", EXCEL).with(() -> writeSetup(book.setup()));
        }
        new Styles(x, book.styles()).write();
        writeNames(book.names(), Map.of());
    }

    private void writeSetup(Settings setup) {
        OptionalElements.value(x, "WindowHeight", setup.find(SetupKeys.HEIGHT));
        OptionalElements.value(x, "WindowWidth", setup.find(SetupKeys.WIDTH));
        x.element("ActiveSheet", book.activeIndex());
        OptionalElements.value(x, "FirstVisibleSheet", setup.find(SetupKeys.FIRST_TAB));
        OptionalElements.value(x, "ProtectStructure", setup.is(SetupKeys.LOCK_STRUCTURE) ? "True" : null);
        OptionalElements.value(x, "TabRatio", setup.find(SetupKeys.TAB_RATIO));
        OptionalElements.value(x, "Calculation", XmlssWords.of(book.calculation()));
        OptionalElements.flag(x, "Iteration", setup.has(SetupKeys.ITERATIONS));
        OptionalElements.value(x, "MaxIterations", setup.find(SetupKeys.ITERATIONS));
        OptionalElements.value(
                x,
                "MaxChange",
                setup.has(SetupKeys.ITERATION_CHANGE)
                        ? BigDecimal.valueOf(setup.get(SetupKeys.ITERATION_CHANGE))
                        : null);
        if (setup.has(SetupKeys.PASSWORD) || setup.is(SetupKeys.READ_ONLY_RECOMMENDED)) {
            book.reporter().leftOut("Workbook passwords and the advice to open read-only");
        }
    }

    private void writeNames(List<DefinedName> defined, Map<String, String> builtIn) {
        if (defined.isEmpty() && builtIn.isEmpty()) {
            return;
        }
        x.element("Names", () -> {
            defined.forEach(name -> writeName(name.name(), name.formula().r1c1(), name.hidden()));
            builtIn.forEach((name, formula) -> writeName(name, formula, false));
        });
    }

    private void writeName(String name, String formula, boolean hidden) {
        x.element("NamedRange")
                .attr("ss:Name", name)
                .attr("ss:RefersTo", "=", book.reporter().forXml(formula))
                .attr("ss:Hidden", AttributeValues.ifSet(hidden));
    }

    private void writeColumn(ColumnOptions column) {
        x.element("Column")
                .attr("ss:Index", column.first())
                .attr("ss:Span", column.last() > column.first() ? column.last() - column.first() : null)
                .attr(
                        "ss:StyleID",
                        column.line().style() == null
                                ? null
                                : Styles.idOf(column.line().style()))
                .attr("ss:AutoFitWidth", AttributeValues.bit(column.line().autoFit()))
                .attr("ss:Width", column.line().hasSize() ? points(column.line().size()) : null)
                .attr("ss:Hidden", AttributeValues.ifSet(column.line().hidden()));
    }

    private static @Nullable Object points(double characters) {
        return AttributeValues.compact(ViewKeys.pixels(characters) * POINTS_PER_PIXEL);
    }
}
