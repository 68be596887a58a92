package dev.undies.sheet.xlsx.internal.drawing;

import dev.undies.sheet.choice.Align;
import dev.undies.sheet.choice.ShapeType;
import dev.undies.sheet.choice.VerticalAlign;
import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.drawing.Frame;
import dev.undies.sheet.internal.drawing.Orientation;
import dev.undies.sheet.internal.drawing.ShapeSpec;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.StyleKeys;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.style.DrawingMl;
import org.jspecify.annotations.Nullable;

/** One anchor of a drawing, with its image, shape or frame for a chart. */
public final class DrawingObjects {
    private static final int ANGLE_UNITS = 60_000;

    private final PartXml x;
    private final Reporter reporter;
    private final int number;

    /** {@code number} counts the objects of the drawing, from 1. */
    public DrawingObjects(PartXml x, int number, Reporter reporter) {
        this.number = number;
        this.x = x;
        this.reporter = reporter;
    }

    /** Anchored at one cell with a size of its own, so the heights of the rows below need not be known. */
    public void place(Area cell, Drawing drawing, @Nullable String relationship) {
        x.element("xdr:oneCellAnchor", () -> {
            x.element("xdr:from", () -> {
                x.element("xdr:col", cell.left() - 1);
                x.element("xdr:colOff", emu(drawing.frame().offsetRight()));
                x.element("xdr:row", cell.top() - 1);
                x.element("xdr:rowOff", emu(drawing.frame().offsetDown()));
            });
            writeObject(drawing, relationship);
        });
    }

    public void fillSheet(Drawing.OfChart chart, @Nullable String relationship) {
        x.element("xdr:absoluteAnchor", () -> {
            x.element("xdr:pos").attr("x", 0).attr("y", 0);
            writeObject(new Drawing.OfChart(chart.chart(), chart.frame().sized(910, 660)), relationship);
        });
    }

    private void writeObject(Drawing drawing, @Nullable String relationship) {
        // For a shape that is nearer upright than level, the anchor holds the box that has already been turned.
        boolean upright = !(drawing instanceof Drawing.OfPicture) && (clockwise(drawing) + 45) / 90 % 2 == 1;
        writeSize("xdr:ext", upright ? drawing.frame().turned() : drawing.frame());
        if (drawing instanceof Drawing.OfPicture) {
            x.element("xdr:pic", () -> writePicture(drawing, relationship));
        } else if (drawing instanceof Drawing.OfShape shape) {
            x.element("xdr:sp", () -> writeShape(shape));
        } else {
            x.element("xdr:graphicFrame", () -> writeChartFrame(drawing, relationship));
        }
        x.element("xdr:clientData");
    }

    private void writePicture(Drawing image, @Nullable String relationship) {
        x.element("xdr:nvPicPr", () -> {
            writeName("Picture", image);
            x.element("xdr:cNvPicPr", () -> x.element("a:picLocks").attr("noChangeAspect", 1));
        });
        x.element("xdr:blipFill", () -> {
            x.element("a:blip").attr("r:embed", relationship);
            x.element("a:stretch", () -> x.element("a:fillRect"));
        });
        x.element("xdr:spPr", () -> writeGeometry(image, "rect"));
    }

    private void writeChartFrame(Drawing chart, @Nullable String relationship) {
        x.element("xdr:nvGraphicFramePr", () -> {
            writeName("Chart", chart);
            x.element("xdr:cNvGraphicFramePr");
        });
        writeTransform("xdr:xfrm", chart);
        x.element(
                "a:graphic",
                () -> x.element("a:graphicData")
                        .attr("uri", Ooxml.CHART)
                        .with(() -> x.element("c:chart")
                                .attr("xmlns:c", Ooxml.CHART)
                                .attr("r:id", relationship)));
    }

    private void writeShape(Drawing.OfShape drawing) {
        ShapeSpec shape = drawing.shape();
        boolean textBox = shape.textBox();
        x.element("xdr:nvSpPr", () -> {
            writeName(textBox ? "TextBox" : "Shape", drawing);
            x.element("xdr:cNvSpPr").onIf("txBox", textBox);
        });
        x.element("xdr:spPr", () -> {
            writeGeometry(drawing, presetOf(shape.type()));
            DrawingMl.fill(x, shape.fill());
            DrawingMl.line(x, shape.lineColor(), shape.lineWidth());
        });
        Settings style = shape.textStyle()
                .over(Settings.NONE
                        .with(StyleKeys.ALIGN, textBox ? Align.LEFT : Align.CENTER)
                        .with(StyleKeys.VERTICAL_ALIGN, textBox ? VerticalAlign.TOP : VerticalAlign.CENTER));
        VerticalAlign vertical = style.get(StyleKeys.VERTICAL_ALIGN);
        Align align = style.get(StyleKeys.ALIGN);
        x.element("xdr:txBody", () -> {
            x.element("a:bodyPr")
                    .attr("wrap", "square")
                    .attr(
                            "anchor",
                            switch (vertical) {
                                case TOP -> "t";
                                case CENTER -> "ctr";
                                case BOTTOM -> "b";
                                case JUSTIFY -> "just";
                                case DISTRIBUTED -> "dist";
                            });
            DrawingMl.paragraphs(
                    x,
                    shape.text(),
                    style,
                    switch (align) {
                        case GENERAL, LEFT, FILL -> "l";
                        case CENTER, CENTER_ACROSS_SELECTION -> "ctr";
                        case RIGHT -> "r";
                        case JUSTIFY -> "just";
                        case DISTRIBUTED, JUSTIFY_DISTRIBUTED -> "dist";
                    },
                    reporter);
        });
    }

    private static String presetOf(ShapeType type) {
        return switch (type) {
            case RECTANGLE -> "rect";
            case ROUNDED_RECTANGLE -> "roundRect";
            case ELLIPSE -> "ellipse";
            case TRIANGLE -> "triangle";
            case DIAMOND -> "diamond";
            case HEXAGON -> "hexagon";
            case STAR -> "star5";
            case CHEVRON -> "chevron";
            case RIGHT_ARROW -> "rightArrow";
            case LEFT_ARROW -> "leftArrow";
            case UP_ARROW -> "upArrow";
            case DOWN_ARROW -> "downArrow";
            case CALLOUT -> "wedgeRoundRectCallout";
            case LINE -> "line";
        };
    }

    private void writeName(String kind, Drawing drawing) {
        x.element("xdr:cNvPr")
                .attr("id", number + 1)
                .attr("name", kind + " " + number)
                .attr("descr", drawing.frame().altText());
    }

    private void writeGeometry(Drawing drawing, String preset) {
        writeTransform("a:xfrm", drawing);
        x.element("a:prstGeom").attr("prst", preset).with(() -> x.element("a:avLst"));
    }

    private static int clockwise(Drawing drawing) {
        if (drawing instanceof Drawing.OfPicture image) {
            return image.picture().orientation().clockwise();
        }
        return drawing instanceof Drawing.OfShape shape
                ? Math.floorMod(-shape.shape().rotation(), 360)
                : 0;
    }

    private void writeTransform(String element, Drawing drawing) {
        int clockwise = clockwise(drawing);
        Orientation orientation =
                drawing instanceof Drawing.OfPicture image ? image.picture().orientation() : Orientation.UPRIGHT;
        x.element(element)
                .attr("rot", clockwise == 0 ? null : clockwise * ANGLE_UNITS)
                .onIf("flipH", orientation.mirrored())
                .with(() -> {
                    x.element("a:off").attr("x", 0).attr("y", 0);
                    writeSize(
                            "a:ext", orientation.swapsSides() ? drawing.frame().turned() : drawing.frame());
                });
    }

    private void writeSize(String element, Frame frame) {
        x.element(element).attr("cx", emu(frame.width())).attr("cy", emu(frame.height()));
    }

    private static long emu(int pixels) {
        return (long) pixels * DrawingMl.EMU_PER_PIXEL;
    }
}
