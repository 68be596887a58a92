package dev.undies.sheet.xlsx.internal.drawing;

import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.SheetHead;
import dev.undies.sheet.internal.chart.ChartSpec;
import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.drawing.Picture;
import dev.undies.sheet.xlsx.internal.chart.ChartPart;
import dev.undies.sheet.xlsx.internal.opc.OpcPackage;
import dev.undies.sheet.xlsx.internal.opc.Relationships;
import dev.undies.sheet.xlsx.internal.opc.Spool;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The workbook's images, each stored once, and its charts, which wait for its end, when tables have theirs. */
public final class Drawings {
    private record PendingChart(String path, ChartSpec chart, SheetHead home) {}

    private record PendingImage(String path, int length) {}

    private final OpcPackage parts;
    private final BookView book;
    private final Map<String, String> imagePathByDigest = new HashMap<>();
    private final List<PendingChart> charts = new ArrayList<>();
    private final List<PendingImage> images = new ArrayList<>();
    private Spool imageBytes;

    public Drawings(OpcPackage parts, BookView book) {
        this.parts = parts;
        this.book = book;
        imageBytes = new Spool(parts.overflow);
    }

    /** Returns the id of the part behind a drawing on the open sheet; a shape has none. */
    public @Nullable String relate(Drawing drawing, Relationships relationships) {
        if (drawing instanceof Drawing.OfPicture image) {
            Picture picture = image.picture();
            return relationships.add(
                    "image", "../" + imagePathByDigest.computeIfAbsent(picture.digest(), added -> store(picture)));
        } else if (drawing instanceof Drawing.OfChart framed) {
            String path = "charts/chart" + parts.next("chart") + ".xml";
            charts.add(new PendingChart(path, framed.chart(), book.currentSheet()));
            return relationships.add("chart", "../" + path);
        }
        return null;
    }

    /** Writes the images that are new on the sheet that has just ended. */
    public void writeImages() {
        Spool.Reader stored = imageBytes.read();
        images.forEach(image -> parts.write("xl/" + image.path, stored, image.length));
        images.clear();
        imageBytes = new Spool(parts.overflow);
    }

    public void writeCharts() {
        charts.forEach(pending -> parts.write(
                "xl/" + pending.path,
                OpcPackage.OFFICE + "drawingml.chart+xml",
                x -> new ChartPart(x, pending.chart, range -> book.resolve(range, pending.home), book.reporter())
                        .write()));
    }

    private String store(Picture picture) {
        String path = "media/image" + parts.next("image") + "." + picture.extension();
        parts.declareExtension(picture.extension(), "image/" + picture.extension());
        imageBytes.write(picture.bytes(), 0, picture.bytes().length);
        images.add(new PendingImage(path, picture.bytes().length));
        return path;
    }
}
