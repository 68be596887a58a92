package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.choice.CellType;
import dev.undies.sheet.internal.cell.CellContent;
import dev.undies.sheet.internal.cell.CellSpec;
import dev.undies.sheet.internal.cell.LinkSpec;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Settings;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value with more to it: a formula, a merge, a link or a comment. It can stand wherever a value can, in a {@link Row}
 * or in {@code Columns}: {@code row.cell(Cell.of("Total").merge(1, 4), bold)}.
 *
 * <pre>{@code
 * row.cell(Cell.of("Website").link("https://example.com").merge(1, 2));
 * }</pre>
 */
public final class Cell extends CellContent {
    final CellSpec spec;

    private Cell(@Nullable Object value, Settings settings) {
        this(new CellSpec(value, settings));
    }

    private Cell(CellSpec spec) {
        super(spec);
        this.spec = spec;
    }

    /** Returns a cell with this value. */
    public static Cell of(@Nullable Object value) {
        return new Cell(value, Settings.NONE);
    }

    /**
     * Returns a cell with the value's text, read as the given type: {@code of("12.5", CellType.NUMBER)}.
     *
     * @throws IllegalArgumentException if the text does not spell such a value
     */
    public static Cell of(@Nullable Object value, CellType type) {
        return of(TypedText.parse(value, type));
    }

    /** Returns a formula in A1 notation, in English and with commas. The leading "=" is optional. */
    public static Cell formula(String formula) {
        return new Cell(null, Settings.NONE.with(CellSpec.FORMULA, formula));
    }

    /** Returns a formula in R1C1 notation, such as {@code RC[-1]*2}. */
    public static Cell formulaR1C1(String formula) {
        return new Cell(null, formula(formula).spec.settings().with(CellSpec.R1C1));
    }

    /** Stores the formula's result, for previews, parsers and CSV, none of which calculate. */
    public Cell result(@Nullable Object result) {
        return new Cell(result, formulaSettings("result"));
    }

    /**
     * Makes it an array formula that fills this many rows and columns. Its other cells may hold stored results.
     *
     * @throws IllegalArgumentException if a count is below 1, or more than a sheet has
     */
    public Cell array(int rows, int columns) {
        return with(formulaSettings("array")
                .with(CellSpec.ARRAY_ROWS, Checks.within("The number of rows", rows, 1, Area.MAX_ROWS))
                .with(CellSpec.ARRAY_COLUMNS, Checks.within("The number of columns", columns, 1, Area.MAX_COLUMNS)));
    }

    /**
     * Marks the formula as one that spills into as many cells as it needs. That happens by itself wherever its text shows
     * it; this is for the rest, such as an {@code INDEX} whose row turns out to be zero. With {@link #array}, those are the
     * cells that it fills at first. In a table, a merge, XMLSS and XLS, which cannot spill, it is a plain array formula.
     *
     * @throws IllegalStateException if the cell has no formula
     */
    public Cell dynamic() {
        return with(formulaSettings("dynamic").with(CellSpec.DYNAMIC));
    }

    /**
     * Makes the cell span this many rows and columns, its own included: {@code merge(1, 3)} in A1 is A1:C1.
     *
     * @throws IllegalArgumentException if a count is below 1, or more than a sheet has
     */
    public Cell merge(int rows, int columns) {
        return with(spec.settings()
                .with(CellSpec.MERGE_DOWN, Checks.within("The number of merged rows", rows, 1, Area.MAX_ROWS) - 1)
                .with(
                        CellSpec.MERGE_ACROSS,
                        Checks.within("The number of merged columns", columns, 1, Area.MAX_COLUMNS) - 1));
    }

    /** Links to a URL. One that is unsafe, malformed or past Excel's limits is dropped and reported; the value stays. */
    public Cell link(String url) {
        return link(Link.to(url));
    }

    /** Links to a cell or range in this workbook. */
    public Cell link(String sheet, String range) {
        return link(Link.to(sheet, range));
    }

    /**
     * Sets the text that shows while the pointer is over the link.
     *
     * @throws IllegalStateException if the cell has no link yet
     */
    public Cell tip(String tip) {
        if (!spec.settings().has(CellSpec.LINK)) {
            throw new IllegalStateException("The tip " + Checks.quote(tip) + " needs a link; call link(…) first.");
        }
        return with(spec.settings()
                .with(
                        CellSpec.LINK,
                        new LinkSpec(spec.settings().get(CellSpec.LINK).target(), requireNonNull(tip, "tip"))));
    }

    /** Adds a comment. */
    public Cell comment(Comment comment) {
        return with(spec.settings().with(CellSpec.COMMENT, comment.spec));
    }

    /** Links to a name, a file, or anything else that a {@link Link} can say. */
    public Cell link(Link link) {
        LinkSpec earlier = spec.settings().find(CellSpec.LINK);
        return with(spec.settings()
                .with(
                        CellSpec.LINK,
                        link.spec.tip() != null || earlier == null
                                ? link.spec
                                : new LinkSpec(link.spec.target(), earlier.tip())));
    }

    /**
     * Stores how a text is pronounced, by which East Asian versions of Excel sort.
     *
     * @throws IllegalArgumentException if it has over 255 characters
     */
    public Cell phonetic(String reading) {
        return with(spec.settings().with(CellSpec.PHONETIC, Checks.atMost("The reading", reading, 255)));
    }

    /** Returns the text of the value or stored result. */
    @Override
    public String toString() {
        return Objects.toString(spec.value(), "");
    }

    private Cell with(Settings settings) {
        return new Cell(spec.value(), settings);
    }

    private Settings formulaSettings(String method) {
        if (!spec.settings().has(CellSpec.FORMULA)) {
            throw new IllegalStateException(method + "(…) needs a formula; start with Cell.formula(…).");
        }
        return spec.settings();
    }
}
