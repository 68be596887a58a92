package dev.undies.sheet.xlsx.internal.worksheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.TableStyle;
import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.StyleEntry;
import dev.undies.sheet.internal.table.TableKeys;
import dev.undies.sheet.internal.table.WrittenTable;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.style.StylesPart;
import java.util.stream.IntStream;

/** A table's part. It comes after the sheet, which is why a table's length need not be known beforehand. */
final class TableDefinition {
    private final int number;
    private final WrittenTable table;
    private final TableExtent extent;
    private final StylesPart styles;

    TableDefinition(int number, WrittenTable table, StylesPart styles) {
        this.number = number;
        this.table = table;
        this.styles = styles;
        extent = table.extent();
    }

    String path() {
        return "tables/table" + number + ".xml";
    }

    void write(PartXml x) {
        x.element("table")
                .attr("xmlns", Ooxml.MAIN)
                .attr("id", number)
                .attr("name", extent.name())
                .attr("displayName", extent.name())
                .attr("ref", extent.all().a1())
                .offIf("headerRowCount", !extent.hasHeader())
                .onIf("totalsRowCount", extent.hasTotals())
                .offIf("totalsRowShown", !extent.hasTotals())
                .push();
        if (table.hasFilter()) {
            x.element("autoFilter").attr("ref", extent.withoutTotals().a1());
        }
        int count = extent.headers().size();
        x.element("tableColumns")
                .attr("count", count)
                .with(() -> IntStream.range(0, count).forEach(i -> writeColumn(x, i)));
        Settings options = table.options();
        TableStyle style = options.get(TableKeys.STYLE);
        x.element("tableStyleInfo")
                .attr("name", style.equals(TableStyle.NONE) ? null : style)
                .attr("showFirstColumn", options.is(TableKeys.FIRST_COLUMN))
                .attr("showLastColumn", options.is(TableKeys.LAST_COLUMN))
                .attr("showRowStripes", options.is(TableKeys.BANDED_ROWS))
                .attr("showColumnStripes", options.is(TableKeys.BANDED_COLUMNS));
        if (options.has(TableKeys.ALT_TITLE)) {
            x.element(
                    "extLst",
                    () -> x.element("ext")
                            .attr("uri", "{504A1905-F514-4f6f-8877-14C23A59335A}")
                            .attr("xmlns:x14", Ooxml.EXCEL_2010)
                            .with(() -> x.element("x14:table")
                                    .attr("altText", options.get(TableKeys.ALT_TITLE))
                                    .attr("altTextSummary", options.get(TableKeys.ALT_TEXT))));
        }
    }

    private void writeColumn(PartXml x, int index) {
        // Rows that users add to the table get this style.
        StyleEntry style = table.styles().get(index);
        WrittenTable.TotalsCell total = table.totals().get(index);
        PartXml.Tag column = x.element("tableColumn")
                .attr("id", index + 1)
                .attr("name", Ooxml.withEscapedLineBreaks(extent.headers().get(index)))
                .attr("totalsRowLabel", total.label())
                .attr("totalsRowFunction", total.formula() != null ? "custom" : SheetWords.of(total.function()))
                .attr("dataDxfId", style.number == 0 ? null : styles.differential(style.settings(), true));
        CellDetails formula = table.formulas().get(index);
        column.push();
        if (formula != null) {
            x.element("calculatedColumnFormula")
                    .onIf("array", formula.evaluation() != CellDetails.Evaluation.PLAIN)
                    .text(requireNonNull(formula.formula())
                            .forXlsx(extent)
                            .a1(extent.firstDataRow(), extent.left() + index));
        }
        x.element(
                "totalsRowFormula",
                total.formula() == null
                        ? null
                        : total.formula().forXlsx(extent).a1(extent.all().bottom(), extent.left() + index));
        x.pop();
    }
}
