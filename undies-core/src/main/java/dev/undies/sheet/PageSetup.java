package dev.undies.sheet;

import dev.undies.sheet.choice.PageSection;
import dev.undies.sheet.choice.Paper;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.page.PageKeys;
import dev.undies.sheet.internal.page.PaperNumbers;
import java.util.Arrays;
import java.util.List;

/**
 * How a sheet is printed: {@code sheet.pageSetup(PageSetup.DEFAULT.landscape().paper(Paper.A4).fit(1, 0))}.
 *
 * <pre>{@code
 * sheet.pageSetup(PageSetup.DEFAULT.landscape().paper(Paper.A4).fit(1, 0));
 * }</pre>
 */
public final class PageSetup {
    /** Portrait, on the printer's own paper, with Excel's usual margins. */
    public static final PageSetup DEFAULT = new PageSetup(Settings.NONE);

    final Settings settings;

    private PageSetup(Settings settings) {
        this.settings = settings;
    }

    /** Prints across the long side. */
    public PageSetup landscape() {
        return with(PageKeys.LANDSCAPE, true);
    }

    /** Sets the paper. */
    public PageSetup paper(Paper paper) {
        return with(PageKeys.PAPER, PaperNumbers.of(paper));
    }

    /** Sets the margins in inches, clockwise from the top. */
    public PageSetup margins(double top, double right, double bottom, double left) {
        return margin(PageKeys.TOP, top)
                .margin(PageKeys.RIGHT, right)
                .margin(PageKeys.BOTTOM, bottom)
                .margin(PageKeys.LEFT, left);
    }

    /** Sets how many inches the header and the footer stand from the paper's edge. */
    public PageSetup headerAndFooterMargins(double header, double footer) {
        return margin(PageKeys.HEADER_MARGIN, header).margin(PageKeys.FOOTER_MARGIN, footer);
    }

    /**
     * Sets a section of the header. A {@link dev.undies.sheet.choice.PageField} is filled in by Excel, a {@link Style} sets the font of what
     * follows, one {@link Image} stands as it is, and anything else is text. All sections together hold 255 characters.
     */
    public PageSetup header(PageSection section, Object... parts) {
        return with(PageKeys.HEADER, HeaderCodes.with("The header", settings.get(PageKeys.HEADER), section, parts))
                .with(
                        PageKeys.HEADER_IMAGES,
                        HeaderCodes.withImage(settings.get(PageKeys.HEADER_IMAGES), section, parts))
                .noting(parts);
    }

    /** Sets a section of the footer, as {@link #header} does. */
    public PageSetup footer(PageSection section, Object... parts) {
        return with(PageKeys.FOOTER, HeaderCodes.with("The footer", settings.get(PageKeys.FOOTER), section, parts))
                .with(
                        PageKeys.FOOTER_IMAGES,
                        HeaderCodes.withImage(settings.get(PageKeys.FOOTER_IMAGES), section, parts))
                .noting(parts);
    }

    /** Centres the cells between the left and right margins. */
    public PageSetup centerHorizontally() {
        return with(PageKeys.CENTER_HORIZONTALLY, true);
    }

    /** Centres the cells between the top and bottom margins. */
    public PageSetup centerVertically() {
        return with(PageKeys.CENTER_VERTICALLY, true);
    }

    /**
     * Repeats these rows at the top of each page.
     *
     * @throws IllegalArgumentException if those are no rows of a sheet
     */
    public PageSetup repeatRows(int first, int last) {
        return with(PageKeys.REPEATED_ROWS, Area.parse(first + ":" + last));
    }

    /**
     * Repeats a column such as {@code A}, or several such as {@code A:B}, at the left of each page.
     *
     * @throws IllegalArgumentException if the text names no columns
     */
    public PageSetup repeatColumns(String letters) {
        return with(PageKeys.REPEATED_COLUMNS, Area.parseColumns(letters));
    }

    /**
     * Prints only this range.
     *
     * @throws IllegalArgumentException if the text is no range
     */
    public PageSetup printArea(String range) {
        return with(PageKeys.PRINT_AREA, Area.parse(range));
    }

    /**
     * Prints at 10 to 400 per cent, in place of {@link #fit}.
     *
     * @throws IllegalArgumentException outside 10 to 400
     */
    public PageSetup scale(int percent) {
        return new PageSetup(settings.without(PageKeys.FIT_WIDTH).without(PageKeys.FIT_HEIGHT))
                .with(PageKeys.SCALE, Checks.within("The print scale", percent, 10, 400));
    }

    /**
     * Shrinks the sheet to this many pages wide and tall, in place of {@link #scale}. Zero means as many as needed.
     *
     * @throws IllegalArgumentException outside 0 to 32,767
     */
    public PageSetup fit(int wide, int tall) {
        return new PageSetup(settings.without(PageKeys.SCALE))
                .with(PageKeys.FIT_WIDTH, Checks.within("The number of pages wide", wide, 0, Short.MAX_VALUE))
                .with(PageKeys.FIT_HEIGHT, Checks.within("The number of pages tall", tall, 0, Short.MAX_VALUE));
    }

    /** Starts a new page after each of these rows. See also {@link Sheet#pageBreak()}. */
    public PageSetup breaksAfterRows(int... rows) {
        return with(PageKeys.ROW_BREAKS, breaks(rows, Area.MAX_ROWS));
    }

    /** Starts a new page after each of the columns with these numbers. */
    public PageSetup breaksAfterColumns(int... columns) {
        return with(PageKeys.COLUMN_BREAKS, breaks(columns, Area.MAX_COLUMNS));
    }

    /**
     * Sets the number of the first page.
     *
     * @throws IllegalArgumentException outside 0 to 32,767
     */
    public PageSetup firstPageNumber(int number) {
        return with(PageKeys.FIRST_PAGE, Checks.within("The first page number", number, 0, Short.MAX_VALUE));
    }

    /** Sets whether the lines between cells are printed. By default they are not. */
    public PageSetup gridLines(boolean shown) {
        return with(PageKeys.GRID_LINES, shown);
    }

    /** Sets whether the row numbers and column letters are printed. By default they are not. */
    public PageSetup headings(boolean shown) {
        return with(PageKeys.HEADINGS, shown);
    }

    /** Orders the pages across first, then down. */
    public PageSetup acrossFirst() {
        return with(PageKeys.ACROSS_FIRST, true);
    }

    /** Prints without colour. */
    public PageSetup blackAndWhite() {
        return with(PageKeys.BLACK_AND_WHITE, true);
    }

    /** Sets whether the header and the footer shrink with the sheet, as they do by default. */
    public PageSetup scaleHeaderAndFooter(boolean scaled) {
        return with(PageKeys.SCALE_HEADER, scaled);
    }

    /** Sets whether the header and the footer keep to the left and right margins, as they do by default. */
    public PageSetup alignHeaderAndFooter(boolean aligned) {
        return with(PageKeys.ALIGN_HEADER, aligned);
    }

    private PageSetup noting(Object[] parts) {
        return HeaderCodes.loseFontDetails(parts) ? with(PageKeys.LOST_FONT_DETAILS, true) : this;
    }

    private static List<Integer> breaks(int[] positions, int limit) {
        Checks.within("The number of page breaks", positions.length, 0, PageKeys.MAX_BREAKS);
        return Arrays.stream(positions)
                .mapToObj(position -> Checks.within("A page break", position, 1, limit - 1))
                .toList();
    }

    private PageSetup margin(Key<Double> key, double inches) {
        return with(key, Checks.within("A margin in inches", inches, 0, 48));
    }

    private <T> PageSetup with(Key<T> key, T value) {
        return new PageSetup(settings.with(key, value));
    }
}
