package dev.undies.sheet.internal.backend;

import dev.undies.data.internal.Language;
import dev.undies.output.internal.Output;
import dev.undies.sheet.choice.Calculation;
import dev.undies.sheet.internal.chart.RangeData;
import dev.undies.sheet.internal.formula.DefinedName;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.formula.RangeSpec;
import dev.undies.sheet.internal.formula.SheetRange;
import dev.undies.sheet.internal.formula.TableExtent;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.page.ViewKeys;
import dev.undies.sheet.internal.style.StyleList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Everything about a workbook except its cells, as far as it has been written. */
public interface BookView {
    Reporter reporter();

    Language language();

    /** Gives the header that the table shows for a declared one. */
    UnaryOperator<String> headersOf(String table);

    StyleList styles();

    /** The last of them may still be open. */
    List<WholeSheet> sheets();

    List<DefinedName> names();

    Settings properties();

    Settings setup();

    Calculation calculation();

    /** The number of the sheet that shows first; zero if none was chosen. */
    int activeSheet();

    /** The table with its end, once it has one. */
    @Nullable
    TableExtent finished(TableExtent table);

    /** The formula with plain references in place of structured ones. */
    Formula withoutTables(Formula formula, @Nullable TableExtent home, SheetHead sheet);

    /** Finds the cells that a range means. A table must have been written by now. */
    SheetRange resolve(RangeSpec range, SheetHead home);

    /** The sheet that is being written. */
    default SheetHead currentSheet() {
        return sheets().get(sheets().size() - 1);
    }

    /** The index, from zero, of the sheet to show first, as far as the sheets so far tell. */
    default int activeIndex() {
        return activeSheet() > 0
                ? activeSheet() - 1
                : (int) sheets().stream().takeWhile(sheet -> !sheet.isVisible()).count();
    }

    /** Reports a character that became U+FFFD, if there was one, in the cell that was just written to {@code out}. */
    default void checkCharacters(Output out, int row, int column) {
        if (out.takeReplaced()) {
            reporter().lostCharacter(() -> currentSheet().place(row, column));
        }
    }

    /** What a chart stores for a range. To be asked only when the workbook ends. */
    RangeData dataOf(RangeSpec range, SheetHead home);

    default boolean isSelected(SheetHead sheet) {
        return activeIndex() == sheet.number() - 1 || sheet.view().is(ViewKeys.SELECTED);
    }
}
