package dev.undies.sheet.xlsx;

import dev.undies.markup.Xml;
import dev.undies.sheet.internal.backend.GridPosition;
import dev.undies.sheet.internal.backend.Placed;
import dev.undies.sheet.internal.backend.Reporter;
import dev.undies.sheet.internal.backend.SheetState;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.spec.CommentSpec;
import dev.undies.sheet.internal.spec.ViewKeys;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A sheet's comments: their text in one part, and their boxes in an old VML drawing, without which Excel shows none. */
final class CommentParts {
    private static final int IDS_PER_BLOCK = 1024;
    private static final double POINTS_PER_PIXEL = 0.75;

    private final Parts parts;
    private final Reporter reporter;

    /** Shape ids are unique in the workbook, and each drawing claims the blocks that its own lie in. */
    private int nextBlock = 1;

    CommentParts(Parts parts, Reporter reporter) {
        this.parts = parts;
        this.reporter = reporter;
    }

    static String textPath(int number) {
        return "comments" + number + ".xml";
    }

    static String shapesPath(int number) {
        return "drawings/vmlDrawing" + number + ".vml";
    }

    void write(int number, SheetState sheet, List<Placed<CommentSpec>> comments) {
        parts.write("xl/" + textPath(number), Parts.SPREADSHEET + "comments+xml", x -> writeText(x, comments));
        parts.declareExtension("vml", Parts.OFFICE + "vmlDrawing");
        parts.write("xl/" + shapesPath(number), null, x -> writeShapes(x, sheet, comments));
    }

    private void writeText(Xml x, List<Placed<CommentSpec>> comments) {
        Map<String, Integer> authors = new LinkedHashMap<>();
        comments.forEach(comment -> authors.putIfAbsent(comment.thing().author(), authors.size()));
        x.element("comments").attr("xmlns", Ooxml.MAIN).push();
        x.element("authors", () -> authors.keySet().forEach(author -> x.element("author", Ooxml.text(author))));
        x.element(
                "commentList",
                () -> comments.forEach(comment -> x.element("comment")
                        .attr("ref", comment.area().a1())
                        .attr("authorId", authors.get(comment.thing().author()))
                        .with(() -> x.element(
                                "text",
                                () -> Fonts.writeRuns(x, comment.thing().text(), CommentSpec.FONT, reporter)))));
    }

    private void writeShapes(Xml x, SheetState sheet, List<Placed<CommentSpec>> comments) {
        int id = nextBlock * IDS_PER_BLOCK;
        int blocks = comments.size() / IDS_PER_BLOCK + 1;
        String claimed = IntStream.range(nextBlock, nextBlock + blocks)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(","));
        nextBlock += blocks;
        x.element("xml")
                .attr("xmlns:v", "urn:schemas-microsoft-com:vml")
                .attr("xmlns:o", "urn:schemas-microsoft-com:office:office")
                .attr("xmlns:x", "urn:schemas-microsoft-com:office:excel")
                .push();
        x.element("o:shapelayout")
                .attr("v:ext", "edit")
                .with(() -> x.element("o:idmap").attr("v:ext", "edit").attr("data", claimed));
        x.element("v:shapetype")
                .id("_x0000_t202")
                .attr("coordsize", "21600,21600")
                .attr("o:spt", 202)
                .attr("path", "m,l,21600r21600,l21600,xe")
                .with(() -> {
                    x.element("v:stroke").attr("joinstyle", "miter");
                    x.element("v:path").attr("gradientshapeok", "t").attr("o:connecttype", "rect");
                });
        for (Placed<CommentSpec> comment : comments) {
            writeShape(x, ++id, sheet, comment.area(), comment.thing());
        }
    }

    private static void writeShape(Xml x, int id, SheetState sheet, Area cell, CommentSpec comment) {
        x.element("v:shape")
                .id("_x0000_s", id)
                .type("#_x0000_t202")
                .style(
                        "position:absolute;width:",
                        comment.width() * POINTS_PER_PIXEL,
                        "pt;height:",
                        comment.height() * POINTS_PER_PIXEL,
                        "pt;visibility:",
                        comment.visible() ? "visible" : "hidden")
                .attr("fillcolor", "#ffffe1")
                .attr("o:insetmode", "auto")
                .with(() -> {
                    x.element("v:fill").attr("color2", "#ffffe1");
                    x.element("v:shadow").attr("on", "t").attr("color", "black").attr("obscured", "t");
                    x.element("v:path").attr("o:connecttype", "none");
                    x.element("v:textbox").style("mso-direction-alt:auto");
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
    private static String anchor(SheetState sheet, Area cell, CommentSpec comment) {
        IntToDoubleFunction widths = index -> sheet.columnPixels(index + 1);
        double rowPixels = ViewKeys.rowHeight(sheet.view) / POINTS_PER_PIXEL;
        int usualColumns = comment.width() / ViewKeys.pixels(ViewKeys.columnWidth(sheet.view));
        int left = Math.min(cell.left(), Area.MAX_COLUMNS - 1 - usualColumns);
        int top = Math.min(cell.top() - 1, Area.MAX_ROWS - 1 - (int) (comment.height() / rowPixels));
        GridPosition right = GridPosition.after(left, comment.width(), widths, Area.MAX_COLUMNS - 1);
        GridPosition bottom = GridPosition.after(top, comment.height(), index -> rowPixels, Area.MAX_ROWS - 1);
        return IntStream.of(left, 0, top, 0, right.index(), right.pixels(), bottom.index(), bottom.pixels())
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(", "));
    }
}
