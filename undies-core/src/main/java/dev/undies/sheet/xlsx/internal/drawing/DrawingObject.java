package dev.undies.sheet.xlsx.internal.drawing;

import dev.undies.sheet.choice.Align;
import dev.undies.sheet.choice.VerticalAlign;
import dev.undies.sheet.internal.chart.RangeData;
import dev.undies.sheet.internal.drawing.Frame;
import dev.undies.sheet.internal.drawing.ShapeSpec;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.picture.Orientation;
import dev.undies.sheet.internal.picture.Picture;
import dev.undies.sheet.internal.style.FillSpec;
import dev.undies.sheet.internal.style.StyleKeys;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.style.DrawingMl;
import dev.undies.sheet.xlsx.internal.style.DrawingText;
import org.jspecify.annotations.Nullable;

/** One picture, shape or frame for a chart, without its anchor. */
final class DrawingObject {
    /** Writes nothing where a connector's ends would be named. */
    static final Runnable LOOSE = () -> {};

    private final PartXml x;
    private final int number;
    private final Frame frame;
    private final @Nullable String linkId;
    private final @Nullable String tip;

    /** {@code number} counts the objects of the drawing, from 1. */
    DrawingObject(PartXml x, int number, Frame frame, @Nullable String linkId, @Nullable String tip) {
        this.x = x;
        this.number = number;
        this.frame = frame;
        this.linkId = linkId;
        this.tip = tip;
    }

    static int idOf(int number) {
        return number + 1;
    }

    static long emu(double pixels) {
        return Math.round(pixels * DrawingMl.EMU_PER_PIXEL);
    }

    void writePicture(Picture picture, String relationship) {
        Orientation orientation = picture.orientation();
        x.element("xdr:pic", () -> {
            x.element("xdr:nvPicPr", () -> {
                writeName("Picture");
                x.element("xdr:cNvPicPr", () -> x.element("a:picLocks").attr("noChangeAspect", 1));
            });
            x.element("xdr:blipFill", () -> {
                x.element("a:blip").attr("r:embed", relationship);
                x.element("a:stretch", () -> x.element("a:fillRect"));
            });
            x.element("xdr:spPr", () -> {
                writeTransform(
                        "a:xfrm",
                        orientation.swapsSides() ? frame.turned() : frame,
                        orientation.clockwise(),
                        orientation.mirrored(),
                        false);
                writeGeometry("rect");
            });
        });
    }

    void writeChartFrame(String relationship) {
        x.element("xdr:graphicFrame", () -> {
            x.element("xdr:nvGraphicFramePr", () -> {
                writeName("Chart");
                x.element("xdr:cNvGraphicFramePr");
            });
            writeTransform("xdr:xfrm", frame, 0, false, false);
            x.element(
                    "a:graphic",
                    () -> x.element("a:graphicData")
                            .attr("uri", Ooxml.CHART)
                            .with(() -> x.element("c:chart")
                                    .attr("xmlns:c", Ooxml.CHART)
                                    .attr("r:id", relationship)));
        });
    }

    /** {@code ends} names the shapes that it joins. */
    void writeConnector(ShapeSpec shape, Runnable ends) {
        if (!shape.text().list().isEmpty() || shape.textCell() != null) {
            x.leftOut("The texts of connectors");
        }
        x.element("xdr:cxnSp", () -> {
            x.element("xdr:nvCxnSpPr", () -> {
                writeName("Connector");
                x.element("xdr:cNvCxnSpPr", ends);
            });
            writeOutline(shape, null);
        });
    }

    /** {@code cell} is what its text cell holds, if it has one. */
    void writeShape(ShapeSpec shape, @Nullable RangeData cell) {
        x.element("xdr:sp")
                .attr("textlink", cell == null ? null : cell.formula())
                .with(() -> {
                    x.element("xdr:nvSpPr", () -> {
                        writeName(shape.textBox() ? "TextBox" : "Shape");
                        x.element("xdr:cNvSpPr").onIf("txBox", shape.textBox());
                    });
                    writeOutline(shape, shape.fill());
                    x.element("xdr:txBody", () -> writeText(shape, cell));
                });
    }

    private void writeOutline(ShapeSpec shape, @Nullable FillSpec fill) {
        x.element("xdr:spPr", () -> {
            writeTransform(
                    "a:xfrm", frame, Math.floorMod(-shape.rotation(), 360), shape.mirrored(), shape.upsideDown());
            writeGeometry(shape.preset());
            DrawingMl.fill(x, fill);
            DrawingMl.line(x, shape.line());
        });
    }

    private void writeText(ShapeSpec shape, @Nullable RangeData cell) {
        Settings style = shape.textStyle()
                .over(Settings.NONE
                        .with(StyleKeys.FONT, "Calibri")
                        .with(StyleKeys.SIZE, 11.0)
                        .with(StyleKeys.COLOR, "000000")
                        .with(StyleKeys.BOLD, false)
                        .with(StyleKeys.ALIGN, shape.textBox() ? Align.LEFT : Align.CENTER)
                        .with(StyleKeys.VERTICAL_ALIGN, shape.textBox() ? VerticalAlign.TOP : VerticalAlign.CENTER));
        int degrees = style.get(StyleKeys.ROTATION);
        x.element("a:bodyPr")
                .attr("rot", degrees % 90 == 0 ? null : -degrees * DrawingMl.UNITS_PER_DEGREE)
                .attr(
                        "vert",
                        style.is(StyleKeys.STACKED)
                                ? "wordArtVert"
                                : degrees == 90 ? "vert270" : degrees == -90 ? "vert" : null)
                .attr("wrap", "square")
                .attr(
                        "anchor",
                        switch (style.get(StyleKeys.VERTICAL_ALIGN)) {
                            case TOP -> "t";
                            case CENTER -> "ctr";
                            case BOTTOM -> "b";
                            case JUSTIFY -> "just";
                            case DISTRIBUTED -> "dist";
                        });
        String align = switch (style.get(StyleKeys.ALIGN)) {
            case GENERAL, LEFT, FILL -> "l";
            case CENTER, CENTER_ACROSS_SELECTION -> "ctr";
            case RIGHT -> "r";
            case JUSTIFY -> "just";
            case DISTRIBUTED, JUSTIFY_DISTRIBUTED -> "dist";
        };
        if (cell == null) {
            DrawingText.paragraphs(x, shape.text(), style, align);
            return;
        }
        x.element("a:p", () -> {
            x.element("a:pPr").attr("algn", align);
            x.element("a:fld")
                    .attr("id", Ooxml.guid(number))
                    .attr("type", "TxLink")
                    .with(() -> {
                        DrawingText.font(x, "a:rPr", style);
                        x.element(
                                "a:t",
                                cell.levels().isEmpty()
                                        ? ""
                                        : cell.shown(cell.levels().get(0).get(0)));
                    });
        });
    }

    private void writeName(String kind) {
        x.element("xdr:cNvPr")
                .attr("id", idOf(number))
                .attr("name", kind + " " + number)
                .attr("descr", frame.altText())
                .with(() -> {
                    if (linkId != null) {
                        x.element("a:hlinkClick").attr("r:id", linkId).attr("tooltip", tip);
                    }
                    if (frame.decorative()) {
                        x.element(
                                "a:extLst",
                                () -> x.element("a:ext")
                                        .attr("uri", "{C183D7F6-B498-43B3-948B-1728B52AA6E4}")
                                        .with(() -> x.element("adec:decorative")
                                                .attr(
                                                        "xmlns:adec",
                                                        "http://schemas.microsoft.com/office/drawing/2017/decorative")
                                                .attr("val", 1)));
                    }
                });
    }

    private void writeGeometry(String preset) {
        x.element("a:prstGeom").attr("prst", preset).with(() -> x.element("a:avLst"));
    }

    private void writeTransform(String element, Frame size, int clockwise, boolean mirrored, boolean upsideDown) {
        x.element(element)
                .attr("rot", clockwise == 0 ? null : clockwise * DrawingMl.UNITS_PER_DEGREE)
                .onIf("flipH", mirrored)
                .onIf("flipV", upsideDown)
                .with(() -> {
                    x.element("a:off").attr("x", 0).attr("y", 0);
                    x.element("a:ext").attr("cx", emu(size.width())).attr("cy", emu(size.height()));
                });
    }
}
