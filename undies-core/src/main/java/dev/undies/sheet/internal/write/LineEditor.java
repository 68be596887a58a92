package dev.undies.sheet.internal.write;

import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.page.LineOptions;
import dev.undies.sheet.internal.page.ViewKeys;
import dev.undies.sheet.internal.style.StyleEntry;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Changes the options of a row or of some columns. */
public final class LineEditor {
    private static final int MAX_OUTLINE_LEVEL = 7;
    private static final int MAX_HEIGHT = 409;
    private static final int MAX_WIDTH = 255;

    private final BookContext book;
    private final SheetState sheet;
    private final boolean isRow;
    private final String label;
    private final Consumer<UnaryOperator<LineOptions>> target;

    /** {@code target} applies a change, and throws if it is too late for that. */
    LineEditor(
            BookContext book,
            SheetState sheet,
            boolean isRow,
            String label,
            Consumer<UnaryOperator<LineOptions>> target) {
        this.book = book;
        this.sheet = sheet;
        this.isRow = isRow;
        this.label = label;
        this.target = target;
    }

    public void style(StyleEntry style) {
        change(line -> {
            if (!book.styles.owns(style)) {
                throw CellWriter.foreignStyle(place());
            }
            return line.withStyle(style);
        });
    }

    public void size(double size) {
        change(line -> line.withSize(Checks.within(
                place() + (isRow ? ": the height" : ": the width"), size, 0, isRow ? MAX_HEIGHT : MAX_WIDTH)));
    }

    public void autoFit() {
        change(line -> line.withAutoFit(true));
    }

    public void hide() {
        change(line -> line.withHidden(true));
    }

    public void outline(int level) {
        change(line -> {
            Checks.within(place() + ": the outline level", level, 0, MAX_OUTLINE_LEVEL);
            if (!book.reporter.allows(Feature.OUTLINES)) {
                return line;
            }
            if (isRow && level > sheet.view().get(ViewKeys.ROW_OUTLINE_LEVELS)) {
                throw new IllegalStateException(place() + " has the outline level " + level
                        + ", but a sheet states its depth "
                        + "before its rows. Call sheet.view(SheetView.DEFAULT.rowOutlineLevels(" + level + ")) first.");
            }
            return line.withOutlineLevel(level);
        });
    }

    public void collapse() {
        change(line -> line.withCollapsed(book.reporter.allows(Feature.OUTLINES)));
    }

    private void change(UnaryOperator<LineOptions> change) {
        target.accept(line -> {
            book.reporter.allows(Feature.LAYOUT);
            return change.apply(line);
        });
    }

    private String place() {
        return sheet.place() + (isRow ? ", row " : ", column ") + label;
    }
}
