package dev.undies.sheet.xls;

import dev.undies.sheet.internal.backend.GridPosition;
import dev.undies.sheet.internal.backend.Reporter;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.spec.CommentSpec;
import dev.undies.sheet.internal.spec.DrawingKeys;
import dev.undies.sheet.internal.spec.Picture;
import dev.undies.sheet.internal.spec.Settings;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFClientAnchor;
import org.apache.poi.hssf.usermodel.HSSFComment;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** Images and comments. Their corners are worked out here, since POI's own resizing needs AWT. */
final class XlsDrawings {
    private final HSSFWorkbook workbook;
    private final XlsStyles styles;
    private final Reporter reporter;
    private final Map<String, Integer> pictureByDigest = new HashMap<>();

    XlsDrawings(HSSFWorkbook workbook, XlsStyles styles, Reporter reporter) {
        this.workbook = workbook;
        this.styles = styles;
        this.reporter = reporter;
    }

    /** Returns how many bytes this added to the workbook. */
    int addImage(HSSFSheet sheet, Area cell, Settings image) {
        Picture picture = image.get(DrawingKeys.PICTURE);
        if (picture.extension().equals("gif")) {
            reporter.leftOut("GIF images");
            return 0;
        }
        if (image.has(DrawingKeys.ALT_TEXT)) {
            reporter.leftOut("The alt texts of images");
        }
        boolean known = pictureByDigest.containsKey(picture.digest());
        int index = pictureByDigest.computeIfAbsent(
                picture.digest(),
                digest -> workbook.addPicture(
                        picture.bytes(),
                        picture.extension().equals("png")
                                ? HSSFWorkbook.PICTURE_TYPE_PNG
                                : HSSFWorkbook.PICTURE_TYPE_JPEG));
        HSSFClientAnchor anchor = anchor(sheet, cell, image);
        sheet.createDrawingPatriarch().createPicture(anchor, index);
        return known ? 0 : picture.bytes().length;
    }

    void addComment(HSSFCell cell, CommentSpec spec) {
        Area beside = Area.cell(cell.getRowIndex() + 1, Math.min(cell.getColumnIndex() + 2, 250));
        HSSFClientAnchor anchor =
                anchor(cell.getSheet(), beside, DrawingKeys.sized(Settings.NONE, spec.width(), spec.height()));
        HSSFComment comment = cell.getSheet().createDrawingPatriarch().createCellComment(anchor);
        comment.setString(styles.richText(spec.text(), CommentSpec.FONT));
        comment.setAuthor(spec.author());
        comment.setVisible(spec.visible());
        cell.setCellComment(comment);
    }

    private static HSSFClientAnchor anchor(HSSFSheet sheet, Area cell, Settings drawing) {
        IntToDoubleFunction widths = column -> sheet.isColumnHidden(column) ? 0 : sheet.getColumnWidthInPixels(column);
        IntToDoubleFunction heights = index -> {
            HSSFRow row = sheet.getRow(index);
            return (row == null
                            ? sheet.getDefaultRowHeightInPoints()
                            : row.getZeroHeight() ? 0 : row.getHeightInPoints())
                    / 0.75;
        };
        int x = drawing.get(DrawingKeys.OFFSET_X);
        int y = drawing.get(DrawingKeys.OFFSET_Y);
        GridPosition left = GridPosition.after(cell.left() - 1, x, widths, XlsGrid.LAST_COLUMN);
        GridPosition top = GridPosition.after(cell.top() - 1, y, heights, XlsGrid.LAST_ROW);
        GridPosition right =
                GridPosition.after(cell.left() - 1, x + drawing.get(DrawingKeys.WIDTH), widths, XlsGrid.LAST_COLUMN);
        GridPosition bottom =
                GridPosition.after(cell.top() - 1, y + drawing.get(DrawingKeys.HEIGHT), heights, XlsGrid.LAST_ROW);
        return new HSSFClientAnchor(
                (int) (left.fraction() * 1023),
                (int) (top.fraction() * 255),
                (int) (right.fraction() * 1023),
                (int) (bottom.fraction() * 255),
                (short) left.index(),
                top.index(),
                (short) right.index(),
                bottom.index());
    }
}
