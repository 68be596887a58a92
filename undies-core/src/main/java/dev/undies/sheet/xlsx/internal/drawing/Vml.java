package dev.undies.sheet.xlsx.internal.drawing;

import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.drawing.Frame;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.page.ViewKeys;
import dev.undies.sheet.xlsx.internal.opc.OpcPackage;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The old drawing format, in which Excel still keeps the boxes of comments, buttons, and the images of headers. */
final class Vml {
    private static final int IDS_PER_BLOCK = 1024;

    private Vml() {}

    static String nextPath(OpcPackage parts) {
        return "drawings/vmlDrawing" + parts.next("vml") + ".vml";
    }

    /** {@code content} gets what gives each of the {@code count} shapes its id. */
    static void write(
            OpcPackage parts, String path, int count, BiConsumer<PartXml, Supplier<PartXml.Verbatim>> content) {
        // Shape ids are unique in the workbook, and each drawing claims the blocks that its own lie in.
        int[] blocks = IntStream.rangeClosed(0, count / IDS_PER_BLOCK)
                .map(block -> parts.next("block of ids"))
                .toArray();
        AtomicInteger id = new AtomicInteger(blocks[0] * IDS_PER_BLOCK);
        parts.declareExtension("vml", OpcPackage.OFFICE + "vmlDrawing");
        parts.write("xl/" + path, null, x -> {
            x.element("xml")
                    .attr("xmlns:v", "urn:schemas-microsoft-com:vml")
                    .attr("xmlns:o", "urn:schemas-microsoft-com:office:office")
                    .attr("xmlns:x", "urn:schemas-microsoft-com:office:excel")
                    .push();
            x.element("o:shapelayout")
                    .attr("v:ext", "edit")
                    .with(() -> x.element("o:idmap")
                            .attr("v:ext", "edit")
                            .attr(
                                    "data",
                                    Arrays.stream(blocks)
                                            .mapToObj(Integer::toString)
                                            .collect(Collectors.joining(","))));
            content.accept(x, () -> new PartXml.Verbatim("_x0000_s" + id.incrementAndGet()));
        });
    }

    /** Declares a rectangular kind of shape, and returns how shapes refer to it. */
    static PartXml.Verbatim declareType(PartXml x, int kind) {
        x.element("v:shapetype")
                .attr("id", new PartXml.Verbatim("_x0000_t" + kind))
                .attr("coordsize", "21600,21600")
                .attr("o:spt", kind)
                .attr("path", "m,l,21600r21600,l21600,xe")
                .with(() -> {
                    x.element("v:stroke").attr("joinstyle", "miter");
                    x.element("v:path").attr("gradientshapeok", "t").attr("o:connecttype", "rect");
                });
        return new PartXml.Verbatim("#_x0000_t" + kind);
    }

    static String size(Frame box) {
        return "position:absolute;width:" + box.width() * ViewKeys.POINTS_PER_PIXEL + "pt;height:"
                + box.height() * ViewKeys.POINTS_PER_PIXEL + "pt";
    }

    /** Column, pixels, row and pixels of two corners. Excel sizes the shape from these. */
    static String anchor(WholeSheet sheet, Area cell, Frame box) {
        return Stream.of(
                        sheet.cornerAt(cell, box.offsetRight(), box.offsetDown()),
                        sheet.cornerAt(cell, box.offsetRight() + box.width(), box.offsetDown() + box.height()))
                .map(corner -> corner.column().index() + ", " + corner.column().pixels() + ", "
                        + corner.row().index() + ", " + corner.row().pixels())
                .collect(Collectors.joining(", "));
    }
}
