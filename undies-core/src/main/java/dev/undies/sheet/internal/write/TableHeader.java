package dev.undies.sheet.internal.write;

import dev.undies.data.ColumnSpec;
import dev.undies.data.internal.HeaderGroups;
import dev.undies.data.internal.column.Descriptions;
import dev.undies.sheet.internal.cell.CellSpec;
import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.table.TableKeys;
import java.util.List;

/** The rows at the top of a table: one for each level of its groups, and then that of the columns' own headers. */
final class TableHeader {
    private final SheetWriter sheet;
    private final List<? extends ColumnSpec<?>> columns;
    private final TableStyles looks;
    private final Settings options;
    private final List<List<HeaderGroups.Span>> groups;

    TableHeader(SheetWriter sheet, List<? extends ColumnSpec<?>> columns, Settings options, TableStyles looks) {
        this.sheet = sheet;
        this.columns = columns;
        this.options = options;
        this.looks = looks;
        groups = sheet.book.format.holds(Feature.MERGES) ? HeaderGroups.rows(columns) : List.of();
    }

    int rowCount() {
        return options.is(TableKeys.HEADER_ROW) ? groups.size() + 1 : 0;
    }

    /** Writes one of the rows, counted from zero, at the cursor. */
    void write(int index, int row, List<String> names) {
        if (index < groups.size()) {
            for (HeaderGroups.Span span : groups.get(index)) {
                sheet.cells.writeStyled(
                        row,
                        span.count() == 1
                                ? span.name()
                                : new CellSpec(
                                        span.name(), Settings.NONE.with(CellSpec.MERGE_ACROSS, span.count() - 1)),
                        looks.group());
            }
            return;
        }
        for (int i = 0; i < names.size(); i++) {
            sheet.cells.writeStyled(
                    row, textOf(columns.get(i), names.get(i)), looks.headers().get(i));
        }
    }

    private String textOf(ColumnSpec<?> column, String name) {
        if (column.groups().isEmpty() || sheet.book.format.holds(Feature.TABLES)) {
            return name;
        }
        return groups.isEmpty() ? Descriptions.of(column).fullName() : column.header();
    }
}
