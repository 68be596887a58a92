package dev.undies.sheet.xlsx.internal.drawing;

import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.SheetHead;
import dev.undies.sheet.internal.chart.ChartSpec;
import dev.undies.sheet.internal.picture.Picture;
import dev.undies.sheet.xlsx.internal.chart.ChartPart;
import dev.undies.sheet.xlsx.internal.opc.OpcPackage;
import dev.undies.sheet.xlsx.internal.opc.Spool;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The workbook's images, each stored once, and its charts, which wait for its end, when tables have theirs. */
public final class Media {
    private record PendingChart(String path, ChartSpec chart, SheetHead home) {}

    private record PendingImage(String path, int length) {}

    private final OpcPackage parts;
    private final BookView book;
    private final Map<String, String> imagePathByDigest = new HashMap<>();
    private final List<PendingChart> charts = new ArrayList<>();
    private final List<PendingImage> images = new ArrayList<>();
    private Spool imageBytes;

    public Media(OpcPackage parts, BookView book) {
        this.parts = parts;
        this.book = book;
        imageBytes = new Spool(parts.overflow);
    }

    /** Returns the image's path, from a part in any folder of the workbook. */
    public String pathOf(Picture picture) {
        return "../" + imagePathByDigest.computeIfAbsent(picture.digest(), added -> store(picture));
    }

    /** For a chart on the open sheet. */
    String pathOf(ChartSpec chart) {
        String path = "charts/chart" + parts.next("chart") + ".xml";
        charts.add(new PendingChart(path, chart, book.currentSheet()));
        return "../" + path;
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
                x -> new ChartPart(x, pending.chart, pending.home, book).write()));
    }

    private String store(Picture picture) {
        String path = "media/image" + parts.next("image") + "." + picture.extension();
        parts.declareExtension(picture.extension(), picture.contentType());
        imageBytes.write(picture.bytes(), 0, picture.bytes().length);
        images.add(new PendingImage(path, picture.bytes().length));
        return path;
    }
}
