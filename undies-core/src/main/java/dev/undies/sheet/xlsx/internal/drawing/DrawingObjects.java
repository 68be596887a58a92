package dev.undies.sheet.xlsx.internal.drawing;

import dev.undies.markup.Xml;
import dev.undies.sheet.choice.Align;
import dev.undies.sheet.choice.ShapeType;
import dev.undies.sheet.choice.VerticalAlign;
import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.drawing.DrawingKeys;
import dev.undies.sheet.internal.drawing.Orientation;
import dev.undies.sheet.internal.drawing.Picture;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.StyleKeys;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.style.DrawingMl;
import org.jspecify.annotations.Nullable;

/** One anchor of a drawing, with its image, shape or frame for a chart. */
public final class DrawingObjects {
    private static final int ANGLE_UNITS = 60_000;

    private final Xml x;
    private final Reporter reporter;
    private final int number;

    /** {@code number} counts the objects of the drawing, from 1. */
    public DrawingObjects(Xml x, int number, Reporter reporter) {
        this.number = number;
        this.x = x;
        this.reporter = reporter;
    }

    /** Anchored at one cell with a size of its own, so the heights of the rows below need not be known. */
    public void place(Area cell, Settings drawing, @Nullable String relationship) {
        x.element("xdr:oneCellAnchor", () -> {
            x.element("xdr:from", () -> {
                x.element("xdr:col", cell.left() - 1);
                x.element("xdr:colOff", emu(drawing, DrawingKeys.OFFSET_X));
                x.element("xdr:row", cell.top() - 1);
                x.element("xdr:rowOff", emu(drawing, DrawingKeys.OFFSET_Y));
            });
            writeObject(drawing, relationship);
        });
    }

    public void fillSheet(Settings chart, @Nullable String relationship) {
        x.element("xdr:absoluteAnchor", () -> {
            x.element("xdr:pos").attr("x", 0).attr("y", 0);
            writeObject(DrawingKeys.sized(chart, 910, 660), relationship);
        });
    }

    private void writeObject(Settings drawing, @Nullable String relationship) {
        // For a shape that is nearer upright than level, the anchor holds the box that has already been turned.
        boolean upright = !drawing.has(DrawingKeys.PICTURE) && (clockwise(drawing) + 45) / 90 % 2 == 1;
        writeSize("xdr:ext", upright ? turned(drawing) : drawing);
        if (drawing.has(DrawingKeys.PICTURE)) {
            x.element("xdr:pic", () -> writePicture(drawing, relationship));
        } else if (drawing.has(DrawingKeys.SHAPE)) {
            x.element("xdr:sp", () -> writeShape(drawing));
        } else {
            x.element("xdr:graphicFrame", () -> writeChartFrame(drawing, relationship));
        }
        x.element("xdr:clientData");
    }

    private void writePicture(Settings image, @Nullable String relationship) {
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

    private void writeChartFrame(Settings chart, @Nullable String relationship) {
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

    private void writeShape(Settings shape) {
        boolean textBox = shape.is(DrawingKeys.TEXT_BOX);
        x.element("xdr:nvSpPr", () -> {
            writeName(textBox ? "TextBox" : "Shape", shape);
            x.element("xdr:cNvSpPr").attr("txBox", AttributeValues.ifSet(textBox));
        });
        x.element("xdr:spPr", () -> {
            writeGeometry(shape, presetOf(shape.get(DrawingKeys.SHAPE)));
            DrawingMl.fill(x, shape.find(DrawingKeys.FILL));
            DrawingMl.line(x, shape.find(DrawingKeys.LINE_COLOR), shape.get(DrawingKeys.LINE_WIDTH));
        });
        Settings style = shape.get(DrawingKeys.TEXT_STYLE)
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
                    shape.get(DrawingKeys.TEXT),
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
            case STAR -> "star5";
            case CALLOUT -> "wedgeRoundRectCallout";
            default -> AttributeValues.lowerCamel(type);
        };
    }

    private void writeName(String kind, Settings drawing) {
        x.element("xdr:cNvPr")
                .attr("id", number + 1)
                .attr("name", kind, " ", number)
                .attr("descr", reporter.forXml(drawing.find(DrawingKeys.ALT_TEXT)));
    }

    private void writeGeometry(Settings drawing, String preset) {
        writeTransform("a:xfrm", drawing);
        x.element("a:prstGeom").attr("prst", preset).with(() -> x.element("a:avLst"));
    }

    private static int clockwise(Settings drawing) {
        Picture picture = drawing.find(DrawingKeys.PICTURE);
        return picture != null
                ? picture.orientation().clockwise()
                : Math.floorMod(-drawing.get(DrawingKeys.ROTATION), 360);
    }

    private void writeTransform(String element, Settings drawing) {
        int clockwise = clockwise(drawing);
        Orientation orientation = drawing.has(DrawingKeys.PICTURE)
                ? drawing.get(DrawingKeys.PICTURE).orientation()
                : Orientation.UPRIGHT;
        x.element(element)
                .attr("rot", clockwise == 0 ? null : clockwise * ANGLE_UNITS)
                .attr("flipH", AttributeValues.ifSet(orientation.mirrored()))
                .with(() -> {
                    x.element("a:off").attr("x", 0).attr("y", 0);
                    writeSize("a:ext", orientation.swapsSides() ? turned(drawing) : drawing);
                });
    }

    private static Settings turned(Settings drawing) {
        return DrawingKeys.sized(drawing, drawing.get(DrawingKeys.HEIGHT), drawing.get(DrawingKeys.WIDTH));
    }

    private void writeSize(String element, Settings drawing) {
        x.element(element).attr("cx", emu(drawing, DrawingKeys.WIDTH)).attr("cy", emu(drawing, DrawingKeys.HEIGHT));
    }

    private static long emu(Settings drawing, Key<Integer> pixels) {
        return (long) drawing.get(pixels) * DrawingMl.EMU_PER_PIXEL;
    }
}
