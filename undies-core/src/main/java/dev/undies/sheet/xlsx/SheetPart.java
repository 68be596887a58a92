package dev.undies.sheet.xlsx;

import dev.undies.markup.Xml;
import dev.undies.sheet.internal.backend.BookState;
import dev.undies.sheet.internal.backend.Extras;
import dev.undies.sheet.internal.backend.SheetState;
import dev.undies.sheet.internal.formula.Formula;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One sheet's part.  */
final class SheetPart {
    final SheetState state;

    private final Xml x;

    /** By column: the last formula whose text is the same in every row, so that a table's is spelled only once. */
    private final Map<Integer, Map.Entry<Extras, String>> repeatedFormulas = new HashMap<>();

    SheetPart(Parts parts, SheetState state, BookState book) {

        this.state = state;

        x = parts.start("xl/" + pathOf(state), Parts.SPREADSHEET + kindOf(state) + "+xml");
        x.element(kindOf(state))
                .attr("xmlns", Ooxml.MAIN)
                .attr("xmlns:r", Ooxml.RELATIONSHIPS)
                .push();
        new SheetHead(x, state, book).write();
        if (state.chart == null) {
            x.element("sheetData").push();
        }
        x.flush();
    }

    static String kindOf(SheetState sheet) {
        return sheet.chart == null ? "worksheet" : "chartsheet";
    }

    static String pathOf(SheetState sheet) {
        return kindOf(sheet) + "s/sheet" + sheet.number + ".xml";
    }

    Xml xml() {
        return x;
    }

    /** The text of the cell's formula, if it has one. */
    @SuppressWarnings("ReferenceEquality") // A table passes the same object for each row.
    @Nullable
    String formulaOf(Extras extras, int row, int column) {
        Formula formula = extras.formula();
        if (formula == null) {
            return null;
        }
        Map.Entry<Extras, String> repeated = repeatedFormulas.get(column);
        if (repeated != null && repeated.getKey() == extras) {
            return repeated.getValue();
        }
        String text = formula.forXlsx(extras.table()).a1(row, column);
        if (formula.isSameInEveryRow()) {
            repeatedFormulas.put(column, Map.entry(extras, text));
        }
        return text;
    }

    void end(SheetTail tail) {
        if (state.chart == null) {
            x.pop();
        }
        tail.write(x, state);
    }
}
