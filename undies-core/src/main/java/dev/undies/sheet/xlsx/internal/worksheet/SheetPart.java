package dev.undies.sheet.xlsx.internal.worksheet;

import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.SheetHead;
import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.opc.OpcPackage;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One sheet's part. */
public final class SheetPart {
    private final SheetHead state;

    private final PartXml x;

    /** By column: the last formula whose text is the same in every row, so that a table's is spelled only once. */
    private final Map<Integer, Map.Entry<CellDetails, String>> repeatedFormulas = new HashMap<>();

    public SheetPart(OpcPackage parts, SheetHead state, BookView book, @Nullable String codeName) {

        this.state = state;

        x = parts.start("xl/" + pathOf(state), OpcPackage.SPREADSHEET + kindOf(state) + "+xml");
        x.element(kindOf(state))
                .attr("xmlns", Ooxml.MAIN)
                .attr("xmlns:r", Ooxml.RELATIONSHIPS)
                .push();
        new HeadXml(x, state, book, codeName).write();
        if (state.chart() == null) {
            x.element("sheetData").push();
        }
        x.flush();
    }

    public static String kindOf(SheetHead sheet) {
        return sheet.chart() == null ? "worksheet" : "chartsheet";
    }

    public static String pathOf(SheetHead sheet) {
        return kindOf(sheet) + "s/sheet" + sheet.number() + ".xml";
    }

    public PartXml xml() {
        return x;
    }

    /** The text of the cell's formula, if it has one. */
    @SuppressWarnings("ReferenceEquality") // A table passes the same object for each row.
    public @Nullable String formulaOf(CellDetails details, int row, int column) {
        Formula formula = details.formula();
        if (formula == null) {
            return null;
        }
        Map.Entry<CellDetails, String> repeated = repeatedFormulas.get(column);
        if (repeated != null && repeated.getKey() == details) {
            return repeated.getValue();
        }
        String text = formula.forXlsx(details.table()).a1(row, column);
        if (formula.isSameInEveryRow()) {
            repeatedFormulas.put(column, Map.entry(details, text));
        }
        return text;
    }

    public void end(TailXml tail, WholeSheet whole) {
        if (state.chart() == null) {
            x.pop();
        }
        tail.write(x, whole);
    }
}
