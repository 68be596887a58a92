package dev.undies.sheet.xls;

import static java.util.Objects.requireNonNullElse;

import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.cell.CommentSpec;
import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.drawing.Frame;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.page.ColumnEdges;
import dev.undies.sheet.internal.page.GridPosition;
import dev.undies.sheet.internal.picture.Orientation;
import dev.undies.sheet.internal.picture.Picture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFClientAnchor;
import org.apache.poi.hssf.usermodel.HSSFComment;
import org.apache.poi.hssf.usermodel.HSSFPicture;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** Images and comments. Their corners are worked out here, since POI's own resizing needs AWT. */
final class XlsDrawings {
    /** The format keeps a bitmap without it. */
    private static final int BITMAP_FILE_HEADER = 14;

    private record PendingImage(Area cell, Frame box, int index, Orientation orientation) {}

    private final List<PendingImage> images = new ArrayList<>();
    private final HSSFWorkbook workbook;
    private final XlsStyles styles;
    private final BookView book;
    private final Reporter reporter;
    private final Map<String, Integer> pictureByDigest = new HashMap<>();

    XlsDrawings(HSSFWorkbook workbook, XlsStyles styles, BookView book) {
        this.workbook = workbook;
        this.styles = styles;
        this.book = book;
        reporter = book.reporter();
    }

    /** Stores the image at once, and returns how many bytes that added to the workbook. */
    int addImage(Area cell, Drawing.OfPicture image) {
        Picture picture = image.picture();
        if (List.of("gif", "emf", "wmf").contains(picture.extension())) {
            reporter.leftOut(picture.extension().toUpperCase(Locale.ROOT) + " images");
            return 0;
        }
        if (image.frame().altText() != null || image.frame().decorative()) {
            reporter.leftOut("The alt texts of images");
        }
        if (image.frame().link() != null) {
            reporter.leftOut("The links of images");
        }
        boolean known = pictureByDigest.containsKey(picture.digest());
        int index = pictureByDigest.computeIfAbsent(picture.digest(), digest -> store(picture));
        images.add(new PendingImage(cell, image.frame(), index, picture.orientation()));
        return known ? 0 : picture.bytes().length;
    }

    /** Places the sheet's images, now that the heights of its rows are known. */
    void placeImages(HSSFSheet sheet) {
        for (PendingImage image : images) {
            HSSFClientAnchor anchor = anchor(sheet, image.cell, image.box);
            anchor.setAnchorType(XlsChoices.of(image.box.anchor()));
            HSSFPicture placed = sheet.createDrawingPatriarch().createPicture(anchor, image.index);
            if (!image.orientation.equals(Orientation.UPRIGHT)) {
                // This format mirrors after it rotates.
                int clockwise = image.orientation.clockwise();
                placed.setRotationDegree((short) (image.orientation.mirrored() ? (360 - clockwise) % 360 : clockwise));
                placed.setFlipHorizontal(image.orientation.mirrored());
            }
        }
        images.clear();
    }

    void addComment(HSSFCell cell, CommentSpec spec) {
        Area beside = Area.cell(cell.getRowIndex() + 1, Math.min(cell.getColumnIndex() + 2, 250));
        HSSFClientAnchor anchor = anchor(
                cell.getSheet(),
                requireNonNullElse(spec.corner(), beside),
                Frame.of(spec.width(), spec.height()).moved(spec.offsetRight(), spec.offsetDown()));
        HSSFComment comment = cell.getSheet().createDrawingPatriarch().createCellComment(anchor);
        comment.setString(styles.richText(spec.text(), CommentSpec.FONT));
        comment.setAuthor(spec.author());
        comment.setVisible(spec.visible());
        if (spec.fill() != null) {
            byte[] rgb = HexFormat.of().parseHex(book.styles().rgb(spec.fill()));
            comment.setFillColor(rgb[0] & 0xFF, rgb[1] & 0xFF, rgb[2] & 0xFF);
        }
        cell.setCellComment(comment);
    }

    private int store(Picture picture) {
        byte[] bytes = picture.bytes();
        return switch (picture.extension()) {
            case "png" -> workbook.addPicture(bytes, HSSFWorkbook.PICTURE_TYPE_PNG);
            case "bmp" ->
                workbook.addPicture(
                        Arrays.copyOfRange(bytes, BITMAP_FILE_HEADER, bytes.length), HSSFWorkbook.PICTURE_TYPE_DIB);
            default -> workbook.addPicture(bytes, HSSFWorkbook.PICTURE_TYPE_JPEG);
        };
    }

    private HSSFClientAnchor anchor(HSSFSheet sheet, Area cell, Frame drawing) {
        ColumnEdges columns = book.currentSheet().columnEdges();
        IntToDoubleFunction heights = index -> {
            HSSFRow row = sheet.getRow(index);
            return (row == null
                            ? sheet.getDefaultRowHeightInPoints()
                            : row.getZeroHeight() ? 0 : row.getHeightInPoints())
                    / 0.75;
        };
        int x = drawing.offsetRight();
        int y = drawing.offsetDown();
        GridPosition left = columns.after(cell.left() - 1, x);
        GridPosition top = GridPosition.after(cell.top() - 1, y, heights, XlsGrid.LAST_ROW);
        GridPosition right = columns.after(cell.left() - 1, x + drawing.width());
        GridPosition bottom = GridPosition.after(cell.top() - 1, y + drawing.height(), heights, XlsGrid.LAST_ROW);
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
