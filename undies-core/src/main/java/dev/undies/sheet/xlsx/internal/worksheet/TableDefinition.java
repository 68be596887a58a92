package dev.undies.sheet.xlsx.internal.worksheet;

import static java.util.Objects.requireNonNull;

import dev.undies.data.Total;
import dev.undies.markup.Element;
import dev.undies.markup.Xml;
import dev.undies.sheet.choice.TableStyle;
import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.StyleEntry;
import dev.undies.sheet.internal.table.TableKeys;
import dev.undies.sheet.internal.table.WrittenTable;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.style.StylesPart;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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

    void write(Xml x) {
        x.element("table")
                .attr("xmlns", Ooxml.MAIN)
                .attr("id", number)
                .attr("name", Ooxml.text(extent.name()))
                .attr("displayName", Ooxml.text(extent.name()))
                .attr("ref", extent.all().a1())
                .attr("headerRowCount", AttributeValues.unlessSet(extent.hasHeader()))
                .attr("totalsRowCount", AttributeValues.ifSet(extent.hasTotals()))
                .attr("totalsRowShown", AttributeValues.unlessSet(extent.hasTotals()))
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
                .attr("showFirstColumn", AttributeValues.bit(options.is(TableKeys.FIRST_COLUMN)))
                .attr("showLastColumn", AttributeValues.bit(options.is(TableKeys.LAST_COLUMN)))
                .attr("showRowStripes", AttributeValues.bit(options.is(TableKeys.BANDED_ROWS)))
                .attr("showColumnStripes", AttributeValues.bit(options.is(TableKeys.BANDED_COLUMNS)));
    }

    private void writeColumn(Xml x, int index) {
        // Rows that users add to the table get this style.
        StyleEntry style = table.styles().get(index);
        Element column = x.element("tableColumn")
                .attr("id", index + 1)
                .attr("name", columnName(extent.headers().get(index)))
                .attr("totalsRowLabel", index == 0 ? Ooxml.text(table.totalsLabel()) : null)
                .attr(
                        "totalsRowFunction",
                        extent.hasTotals() ? functionOf(table.totals().get(index)) : null)
                .attr("dataDxfId", style.number == 0 ? null : styles.differential(style.settings(), true));
        CellDetails formula = table.formulas().get(index);
        if (formula != null) {
            column.with(() -> x.element("calculatedColumnFormula")
                    .attr("array", AttributeValues.ifSet(formula.evaluation() != CellDetails.Evaluation.PLAIN))
                    .text(Ooxml.text(requireNonNull(formula.formula())
                            .forXlsx(extent)
                            .a1(extent.firstDataRow(), extent.left() + index))));
        }
    }

    private static @Nullable String functionOf(Total total) {
        return switch (total) {
            case NONE -> null;
            case COUNT_NUMBERS -> "countNums";
            case STANDARD_DEVIATION -> "stdDev";
            case VARIANCE -> "var";
            default -> AttributeValues.lowerCamel(total);
        };
    }

    /** Excel spells a line break in a column's name as an escape. */
    private static String columnName(String header) {
        return requireNonNull(Ooxml.text(header))
                .replaceAll("_(?=x\\p{XDigit}{4}[\\r\\n])", "_x005F_")
                .replace("\n", "_x000A_")
                .replace("\r", "_x000D_");
    }
}
