package dev.undies.sheet.xlsx;

import dev.undies.sheet.internal.backend.BookState;
import dev.undies.sheet.internal.backend.SheetState;
import dev.undies.sheet.internal.spec.ChartKeys;
import dev.undies.sheet.internal.spec.DrawingKeys;
import dev.undies.sheet.internal.spec.Picture;
import dev.undies.sheet.internal.spec.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What floats over the sheets. Images are stored once each; charts wait for the workbook's end, when tables have theirs. */
final class Drawings {
    private record PendingChart(String path, Settings chart, SheetState home) {}

    private final Parts parts;
    private final BookState book;
    private final Map<String, String> imagePathByDigest = new HashMap<>();
    private final List<PendingChart> charts = new ArrayList<>();

    Drawings(Parts parts, BookState book) {
        this.parts = parts;
        this.book = book;
    }

    void write(String name, SheetState sheet) {
        sheet.drawings.stream()
                .map(placed -> placed.thing().find(DrawingKeys.PICTURE))
                .filter(Objects::nonNull)
                .forEach(this::store);
        Relationships relationships = new Relationships();
        parts.write(name, Parts.OFFICE + "drawing+xml", x -> {
            x.element("xdr:wsDr")
                    .attr("xmlns:xdr", Ooxml.BASE + "drawingml/2006/spreadsheetDrawing")
                    .attr("xmlns:a", Ooxml.DRAWING)
                    .attr("xmlns:r", Ooxml.RELATIONSHIPS)
                    .push();
            DrawingObjects objects = new DrawingObjects(x, book.reporter);
            if (sheet.chart != null) {
                objects.fillSheet(sheet.chart, relate(sheet.chart, sheet, relationships));
            }
            sheet.drawings.forEach(placed ->
                    objects.place(placed.area(), placed.thing(), relate(placed.thing(), sheet, relationships)));
        });
        relationships.write(parts, name);
    }

    void writeCharts() {
        charts.forEach(pending -> parts.write(
                "xl/" + pending.path,
                Parts.OFFICE + "drawingml.chart+xml",
                x -> new ChartPart(x, pending.chart, range -> book.resolve(range, pending.home), book.reporter)
                        .write()));
    }

    private void store(Picture picture) {
        if (!imagePathByDigest.containsKey(picture.digest())) {
            String path = "media/image" + parts.next("image") + "." + picture.extension();
            imagePathByDigest.put(picture.digest(), path);
            parts.declareExtension(picture.extension(), "image/" + picture.extension());
            parts.write("xl/" + path, picture.bytes());
        }
    }

    /** Returns the id of the part behind a drawing; a shape has none. */
    private @Nullable String relate(Settings drawing, SheetState sheet, Relationships relationships) {
        Picture picture = drawing.find(DrawingKeys.PICTURE);
        if (picture != null) {
            return relationships.add("image", "../" + imagePathByDigest.get(picture.digest()));
        } else if (drawing.has(ChartKeys.TYPE)) {
            String path = "charts/chart" + parts.next("chart") + ".xml";
            charts.add(new PendingChart(path, drawing, sheet));
            return relationships.add("chart", "../" + path);
        }
        return null;
    }
}
