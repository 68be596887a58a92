package dev.undies.sheet.xlsx.internal.drawing;

import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.backend.SheetHead;
import dev.undies.sheet.internal.cell.CommentSpec;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.page.GridPosition;
import dev.undies.sheet.internal.page.ViewKeys;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.opc.OpcPackage;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.opc.Spool;
import dev.undies.sheet.xlsx.internal.opc.SpooledElements;
import dev.undies.sheet.xlsx.internal.style.Fonts;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A sheet's comments: their text in one part, and their boxes in an old VML drawing, without which Excel shows none. */
public final class CommentParts {
    private static final int IDS_PER_BLOCK = 1024;
    private static final double POINTS_PER_PIXEL = 0.75;

    private record Box(int width, int height, boolean visible) {}

    private final OpcPackage parts;

    private final Map<String, Integer> authors = new LinkedHashMap<>();
    private final SpooledElements texts;

    /** For each comment: its row, column, width, height, and whether it shows. */
    private final Spool boxes;

    public CommentParts(OpcPackage parts) {
        this.parts = parts;

        texts = new SpooledElements(parts);
        boxes = new Spool(parts.overflow);
    }

    public void add(Area cell, CommentSpec comment) {
        PartXml x = texts.add();
        x.element("comment")
                .attr("ref", cell.a1())
                .attr("authorId", authors.computeIfAbsent(comment.author(), added -> authors.size()))
                .with(() -> x.element("text", () -> Fonts.writeRuns(x, comment.text(), CommentSpec.FONT)));
        boxes.writeInts(
                cell.top(), cell.left(), comment.width(), comment.height(), AttributeValues.bit(comment.visible()));
    }

    public boolean isEmpty() {
        return texts.count() == 0;
    }

    public static String textPath(int number) {
        return "comments" + number + ".xml";
    }

    public static String shapesPath(int number) {
        return "drawings/vmlDrawing" + number + ".vml";
    }

    public void write(int number, SheetHead sheet) {
        parts.write("xl/" + textPath(number), OpcPackage.SPREADSHEET + "comments+xml", this::writeText);
        parts.declareExtension("vml", OpcPackage.OFFICE + "vmlDrawing");
        parts.write("xl/" + shapesPath(number), null, x -> writeShapes(x, sheet));
    }

    private void writeText(PartXml x) {
        x.element("comments").attr("xmlns", Ooxml.MAIN).push();
        x.element("authors", () -> authors.keySet().forEach(author -> x.element("author", author)));
        texts.copyInto(x, "commentList", false);
    }

    private void writeShapes(PartXml x, SheetHead sheet) {
        // Shape ids are unique in the workbook, and each drawing claims the blocks that its own lie in.
        int[] blocks = IntStream.rangeClosed(0, texts.count() / IDS_PER_BLOCK)
                .map(block -> parts.next("block of ids"))
                .toArray();
        int id = blocks[0] * IDS_PER_BLOCK;
        String claimed = Arrays.stream(blocks).mapToObj(Integer::toString).collect(Collectors.joining(","));
        x.element("xml")
                .attr("xmlns:v", "urn:schemas-microsoft-com:vml")
                .attr("xmlns:o", "urn:schemas-microsoft-com:office:office")
                .attr("xmlns:x", "urn:schemas-microsoft-com:office:excel")
                .push();
        x.element("o:shapelayout")
                .attr("v:ext", "edit")
                .with(() -> x.element("o:idmap").attr("v:ext", "edit").attr("data", claimed));
        x.element("v:shapetype")
                .attr("id", new PartXml.Verbatim("_x0000_t202"))
                .attr("coordsize", "21600,21600")
                .attr("o:spt", 202)
                .attr("path", "m,l,21600r21600,l21600,xe")
                .with(() -> {
                    x.element("v:stroke").attr("joinstyle", "miter");
                    x.element("v:path").attr("gradientshapeok", "t").attr("o:connecttype", "rect");
                });
        Spool.Reader stored = boxes.read();
        for (int i = 0; i < texts.count(); i++) {
            writeShape(
                    x,
                    ++id,
                    sheet,
                    Area.cell(stored.nextInt(), stored.nextInt()),
                    new Box(stored.nextInt(), stored.nextInt(), stored.nextInt() == 1));
        }
    }

    private static void writeShape(PartXml x, int id, SheetHead sheet, Area cell, Box comment) {
        x.element("v:shape")
                .attr("id", new PartXml.Verbatim("_x0000_s" + id))
                .attr("type", new PartXml.Verbatim("#_x0000_t202"))
                .attr(
                        "style",
                        "position:absolute;width:" + comment.width() * POINTS_PER_PIXEL + "pt;height:"
                                + comment.height() * POINTS_PER_PIXEL + "pt;visibility:"
                                + (comment.visible() ? "visible" : "hidden"))
                .attr("fillcolor", "#ffffe1")
                .attr("o:insetmode", "auto")
                .with(() -> {
                    x.element("v:fill").attr("color2", "#ffffe1");
                    x.element("v:shadow").attr("on", "t").attr("color", "black").attr("obscured", "t");
                    x.element("v:path").attr("o:connecttype", "none");
                    x.element("v:textbox").attr("style", "mso-direction-alt:auto");
                    x.element("x:ClientData").attr("ObjectType", "Note").with(() -> {
                        x.element("x:MoveWithCells");
                        x.element("x:SizeWithCells");
                        x.element("x:Anchor", anchor(sheet, cell, comment));
                        x.element("x:AutoFill", "False");
                        x.element("x:Row", cell.top() - 1);
                        x.element("x:Column", cell.left() - 1);
                        if (comment.visible()) {
                            x.element("x:Visible");
                        }
                    });
                });
    }

    /**
     * Column, pixels, row and pixels of two corners, beside the cell and within the sheet. Excel sizes the box from these.
     * Rows count at the sheet's default height, since their own are no longer known.
     */
    private static String anchor(SheetHead sheet, Area cell, Box comment) {
        double rowPixels = sheet.rowHeight() / POINTS_PER_PIXEL;
        int usualColumns = comment.width() / ViewKeys.pixels(ViewKeys.columnWidth(sheet.view()));
        int left = Math.min(cell.left(), Area.MAX_COLUMNS - 1 - usualColumns);
        int top = Math.min(cell.top() - 1, Area.MAX_ROWS - 1 - (int) (comment.height() / rowPixels));
        GridPosition right = sheet.columnEdges().after(left, comment.width());
        GridPosition bottom = GridPosition.after(top, comment.height(), index -> rowPixels, Area.MAX_ROWS - 1);
        return IntStream.of(left, 0, top, 0, right.index(), right.pixels(), bottom.index(), bottom.pixels())
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(", "));
    }
}
