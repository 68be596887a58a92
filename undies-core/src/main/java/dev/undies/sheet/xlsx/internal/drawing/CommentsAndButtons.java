package dev.undies.sheet.xlsx.internal.drawing;

import static java.util.Objects.requireNonNullElse;

import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.cell.CommentSpec;
import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.drawing.Frame;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.page.ViewKeys;
import dev.undies.sheet.internal.style.StyleList;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.opc.OpcPackage;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.opc.Relationships;
import dev.undies.sheet.xlsx.internal.opc.Spool;
import dev.undies.sheet.xlsx.internal.opc.SpooledElements;
import dev.undies.sheet.xlsx.internal.style.Fonts;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A sheet's comments and buttons, which share one VML drawing. The comments' text is in a part of its own. */
public final class CommentsAndButtons {
    private static final int BUTTON = 201;
    private static final int TEXT_BOX = 202;
    private static final int PALE_YELLOW = 0xFFFFE1;

    private record PlacedButton(Area cell, Drawing.OfButton button) {}

    private final OpcPackage parts;
    private final StyleList styles;
    private final Map<String, Integer> authors = new LinkedHashMap<>();
    private final SpooledElements texts;
    private final List<PlacedButton> buttons = new ArrayList<>();

    /** For each comment: its cell, the cell of its box or zeros, its offsets and size, its colour, and whether it shows. */
    private final Spool boxes;

    public CommentsAndButtons(OpcPackage parts, StyleList styles) {
        this.parts = parts;
        this.styles = styles;
        texts = new SpooledElements(parts);
        boxes = new Spool(parts.overflow);
    }

    public void add(Area cell, CommentSpec comment) {
        PartXml x = texts.add();
        x.element("comment")
                .attr("ref", cell.a1())
                .attr("authorId", authors.computeIfAbsent(comment.author(), added -> authors.size()))
                .with(() -> x.element("text", () -> Fonts.writeRuns(x, comment.text(), CommentSpec.FONT)));
        Area corner = requireNonNullElse(comment.corner(), Area.cell(0, 0));
        boxes.writeInts(
                cell.top(),
                cell.left(),
                corner.top(),
                corner.left(),
                comment.offsetRight(),
                comment.offsetDown(),
                comment.width(),
                comment.height(),
                comment.fill() == null ? PALE_YELLOW : Integer.parseInt(styles.rgb(comment.fill()), 16),
                AttributeValues.bit(comment.visible()));
    }

    public void add(Area cell, Drawing.OfButton button) {
        buttons.add(new PlacedButton(cell, button));
    }

    /** Refers to the parts from the sheet's, if there are any, and returns what writes them once that has ended. */
    public Runnable referFrom(PartXml x, Relationships relationships, WholeSheet sheet) {
        if (texts.count() == 0 && buttons.isEmpty()) {
            return () -> {};
        }
        String textPath = texts.count() == 0 ? null : "comments" + parts.next("comments") + ".xml";
        if (textPath != null) {
            relationships.add("comments", "../" + textPath);
        }
        String path = Vml.nextPath(parts);
        x.element("legacyDrawing").attr("r:id", relationships.add("vmlDrawing", "../" + path));
        return () -> {
            if (textPath != null) {
                parts.write("xl/" + textPath, OpcPackage.SPREADSHEET + "comments+xml", this::writeText);
            }
            Vml.write(parts, path, texts.count() + buttons.size(), (vml, ids) -> writeShapes(vml, ids, sheet));
        };
    }

    private void writeText(PartXml x) {
        x.element("comments").attr("xmlns", Ooxml.MAIN).push();
        x.element("authors", () -> authors.keySet().forEach(author -> x.element("author", author)));
        texts.copyInto(x, "commentList", false);
    }

    private void writeShapes(PartXml x, Supplier<PartXml.Verbatim> ids, WholeSheet sheet) {
        if (!buttons.isEmpty()) {
            PartXml.Verbatim type = Vml.declareType(x, BUTTON);
            buttons.forEach(placed ->
                    writeButton(x.element("v:shape").attr("id", ids.get()).attr("type", type), x, sheet, placed));
        }
        PartXml.Verbatim type = Vml.declareType(x, TEXT_BOX);
        Spool.Reader stored = boxes.read();
        for (int i = 0; i < texts.count(); i++) {
            writeComment(x.element("v:shape").attr("id", ids.get()).attr("type", type), x, sheet, stored);
        }
    }

    private static void writeComment(PartXml.Tag shape, PartXml x, WholeSheet sheet, Spool.Reader stored) {
        Area cell = Area.cell(stored.nextInt(), stored.nextInt());
        Area corner = Area.cell(stored.nextInt(), stored.nextInt());
        Frame box = Frame.of(0, 0).moved(stored.nextInt(), stored.nextInt()).sized(stored.nextInt(), stored.nextInt());
        String color = "#" + HexFormat.of().toHexDigits(stored.nextInt(), 6);
        boolean visible = stored.nextInt() == 1;
        shape.attr("style", Vml.size(box) + ";visibility:" + (visible ? "visible" : "hidden"))
                .attr("fillcolor", color)
                .attr("o:insetmode", "auto")
                .with(() -> {
                    x.element("v:fill").attr("color2", color);
                    x.element("v:shadow").attr("on", "t").attr("color", "black").attr("obscured", "t");
                    x.element("v:path").attr("o:connecttype", "none");
                    x.element("v:textbox").attr("style", "mso-direction-alt:auto");
                    x.element("x:ClientData").attr("ObjectType", "Note").with(() -> {
                        x.element("x:MoveWithCells");
                        x.element("x:SizeWithCells");
                        x.element(
                                "x:Anchor",
                                Vml.anchor(sheet, corner.top() > 0 ? corner : beside(cell, box, sheet), box));
                        x.element("x:AutoFill", "False");
                        x.element("x:Row", cell.top() - 1);
                        x.element("x:Column", cell.left() - 1);
                        if (visible) {
                            x.element("x:Visible");
                        }
                    });
                });
    }

    /** The next cell to the right, or as near to it as the sheet's edges leave room for. */
    private static Area beside(Area cell, Frame box, WholeSheet sheet) {
        int columns = box.width() / ViewKeys.pixels(ViewKeys.columnWidth(sheet.view()));
        int rows = (int) (box.height() * ViewKeys.POINTS_PER_PIXEL / sheet.rowHeight());
        return Area.cell(
                Math.min(cell.top(), Area.MAX_ROWS - rows), Math.min(cell.left() + 1, Area.MAX_COLUMNS - columns));
    }

    private static void writeButton(PartXml.Tag shape, PartXml x, WholeSheet sheet, PlacedButton placed) {
        Drawing.OfButton button = placed.button;
        shape.attr("alt", button.frame().altText())
                .attr("style", Vml.size(button.frame()))
                .attr("o:button", "t")
                .attr("fillcolor", "buttonFace [67]")
                .attr("strokecolor", "windowText [64]")
                .attr("o:insetmode", "auto")
                .with(() -> {
                    x.element("v:fill").attr("color2", "buttonFace [67]").attr("o:detectmouseclick", "t");
                    x.element("v:textbox")
                            .attr("style", "mso-direction-alt:auto")
                            .attr("o:singleclick", "f")
                            .with(() -> x.element("div")
                                    .attr("style", "text-align:center")
                                    .with(() -> x.element("font")
                                            .attr("face", "Calibri")
                                            .attr("size", 220)
                                            .attr("color", "#000000")
                                            .text(button.caption())));
                    x.element("x:ClientData").attr("ObjectType", "Button").with(() -> {
                        x.element("x:Anchor", Vml.anchor(sheet, placed.cell, button.frame()));
                        x.element("x:PrintObject", "False");
                        x.element("x:AutoFill", "False");
                        x.element("x:FmlaMacro", "[0]!" + button.macro());
                        x.element("x:TextHAlign", "Center");
                        x.element("x:TextVAlign", "Center");
                    });
                });
    }
}
