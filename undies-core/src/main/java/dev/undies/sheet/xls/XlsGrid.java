package dev.undies.sheet.xls;

import dev.undies.sheet.internal.formula.Area;
import org.apache.poi.ss.util.CellRangeAddress;

/** The limits of an xls sheet, in POI's indexes, which count from zero. */
final class XlsGrid {
    static final int LAST_ROW = 65_535;
    static final int LAST_COLUMN = 255;

    private XlsGrid() {}

    /** The part of the area that lies on an xls sheet. */
    static CellRangeAddress rangeOf(Area area) {
        return new CellRangeAddress(
                Math.min(area.top() - 1, LAST_ROW), Math.min(area.bottom() - 1, LAST_ROW),
                Math.min(area.left() - 1, LAST_COLUMN), Math.min(area.right() - 1, LAST_COLUMN));
    }
}
