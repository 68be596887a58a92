package dev.undies.sheet.xlsx.internal.drawing;

import dev.undies.sheet.choice.Anchor;
import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.drawing.Frame;
import dev.undies.sheet.internal.drawing.ShapeSpec;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.page.GridPosition;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.opc.OpcPackage;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.opc.Relationships;
import dev.undies.sheet.xlsx.internal.opc.Spool;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A sheet's drawing part. Objects are spooled as they come, and get their anchors when the sheet has ended, since a second
 * corner depends on the heights of rows that may come later.
 */
public final class SheetDrawing {
    private static final List<Anchor> ANCHORS = List.of(Anchor.values());

    /** In place of a length: the object is the next of {@link #late}. */
    private static final int LATE = -1;

    private final OpcPackage parts;
    private final BookView book;
    private final Media media;
    private final Relationships relationships;

    /** For each object: its row, column, offsets, size and anchor, and the length of its XML, which follows. */
    private final Spool objects;

    /** Shapes that show a cell, which may not be written yet. */
    private final Deque<Consumer<PartXml>> late = new ArrayDeque<>();

    private final Map<Area, Connection.Node> shapes = new HashMap<>();
    private final List<Connection> connections = new ArrayList<>();
    private int count;

    public SheetDrawing(OpcPackage parts, BookView book, Media media) {
        this.parts = parts;
        this.book = book;
        this.media = media;
        relationships = new Relationships(parts);
        objects = new Spool(parts.overflow);
    }

    public boolean isEmpty() {
        return count == 0;
    }

    public void add(Area cell, Drawing drawing, CellDetails.@Nullable Link link) {
        int number = ++count;
        String linkId = link == null ? null : relationships.addLink(link);
        Consumer<PartXml> object = x -> writeObject(
                new DrawingObject(x, number, drawing.frame(), linkId, link == null ? null : link.tip()), drawing);
        Frame box = boxOf(drawing);
        objects.writeInts(
                cell.top(),
                cell.left(),
                box.offsetRight(),
                box.offsetDown(),
                box.width(),
                box.height(),
                ANCHORS.indexOf(box.anchor()));
        if (drawing instanceof Drawing.OfShape framed) {
            shapes.put(
                    cell, new Connection.Node(number, cell, box, framed.shape().preset()));
            if (framed.shape().textCell() != null) {
                objects.writeInts(LATE);
                late.add(object);
                return;
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PartXml x = parts.xmlTo(bytes);
        object.accept(x);
        x.finish();
        objects.writeInts(bytes.size());
        objects.write(bytes.toByteArray(), 0, bytes.size());
    }

    public void connect(Area from, Area to, Drawing.OfShape connector) {
        connections.add(new Connection(shapeAt(from), shapeAt(to), connector));
    }

    public void write(String name, WholeSheet sheet) {
        parts.write(name, OpcPackage.OFFICE + "drawing+xml", x -> {
            x.element("xdr:wsDr")
                    .attr("xmlns:xdr", Ooxml.BASE + "drawingml/2006/spreadsheetDrawing")
                    .attr("xmlns:a", Ooxml.DRAWING)
                    .attr("xmlns:r", Ooxml.RELATIONSHIPS)
                    .push();
            Spool.Reader stored = objects.read();
            for (int i = 0; i < count; i++) {
                Area cell = Area.cell(stored.nextInt(), stored.nextInt());
                Frame box = Frame.of(0, 0)
                        .moved(stored.nextInt(), stored.nextInt())
                        .sized(stored.nextInt(), stored.nextInt())
                        .withAnchor(ANCHORS.get(stored.nextInt()));
                int length = stored.nextInt();
                writeAnchor(x, sheet, cell, box, () -> {
                    if (length == LATE) {
                        late.remove().accept(x);
                    } else {
                        x.flush();
                        stored.copy(length, parts.out);
                    }
                });
            }
            connections.forEach(connection -> writeConnector(x, sheet, connection));
        });
        relationships.writeFor(name);
    }

    private Connection.Node shapeAt(Area cell) {
        Connection.Node shape = shapes.get(cell);
        if (shape == null) {
            throw new IllegalArgumentException("There is no shape at " + cell.a1() + " to connect; place it first.");
        }
        return shape;
    }

    /** For a shape that is nearer upright than level, the anchor holds the box that has already been turned. */
    private static Frame boxOf(Drawing drawing) {
        boolean upright = drawing instanceof Drawing.OfShape framed
                && (Math.floorMod(-framed.shape().rotation(), 360) + 45) / 90 % 2 == 1;
        return upright ? drawing.frame().turned() : drawing.frame();
    }

    private void writeObject(DrawingObject object, Drawing drawing) {
        if (drawing instanceof Drawing.OfPicture image) {
            object.writePicture(image.picture(), relationships.add("image", media.pathOf(image.picture())));
        } else if (drawing instanceof Drawing.OfChart framed) {
            object.writeChartFrame(relationships.add("chart", media.pathOf(framed.chart())));
        } else {
            ShapeSpec shape = ((Drawing.OfShape) drawing).shape();
            if (shape.isConnector()) {
                object.writeConnector(shape, DrawingObject.LOOSE);
            } else {
                object.writeShape(
                        shape, shape.textCell() == null ? null : book.dataOf(shape.textCell(), book.currentSheet()));
            }
        }
    }

    private void writeConnector(PartXml x, WholeSheet sheet, Connection connection) {
        Connection.Route route = connection.route(sheet);
        Frame unturned =
                route.shape().rotation() == 0 ? route.box() : route.box().turned();
        writeAnchor(
                x,
                sheet,
                route.cell(),
                route.box().withAnchor(Anchor.MOVE_AND_SIZE),
                () -> new DrawingObject(x, ++count, unturned, null, null)
                        .writeConnector(route.shape(), () -> connection.writeEnds(x, route)));
    }

    /** What only moves hangs on one cell with a size of its own, so that it keeps that size whatever a reader makes of the rows. */
    private static void writeAnchor(PartXml x, WholeSheet sheet, Area cell, Frame box, Runnable object) {
        if (sheet.chart() != null) {
            x.element("xdr:absoluteAnchor").push();
            x.element("xdr:pos").attr("x", 0).attr("y", 0);
        } else if (box.anchor() == Anchor.MOVE) {
            x.element("xdr:oneCellAnchor").push();
            writeCorner(
                    x,
                    "xdr:from",
                    new GridPosition(cell.left() - 1, box.offsetRight(), 0),
                    new GridPosition(cell.top() - 1, box.offsetDown(), 0));
        } else {
            x.element("xdr:twoCellAnchor")
                    .attr("editAs", box.anchor() == Anchor.FIXED ? "absolute" : null)
                    .push();
            WholeSheet.Corner from = sheet.cornerAt(cell, box.offsetRight(), box.offsetDown());
            WholeSheet.Corner to =
                    sheet.cornerAt(cell, box.offsetRight() + box.width(), box.offsetDown() + box.height());
            writeCorner(x, "xdr:from", from.column(), from.row());
            writeCorner(x, "xdr:to", to.column(), to.row());
        }
        if (sheet.chart() != null || box.anchor() == Anchor.MOVE) {
            x.element("xdr:ext").attr("cx", DrawingObject.emu(box.width())).attr("cy", DrawingObject.emu(box.height()));
        }
        object.run();
        x.element("xdr:clientData");
        x.pop();
    }

    private static void writeCorner(PartXml x, String element, GridPosition column, GridPosition row) {
        x.element(element, () -> {
            x.element("xdr:col", column.index());
            x.element("xdr:colOff", DrawingObject.emu(column.pixels()));
            x.element("xdr:row", row.index());
            x.element("xdr:rowOff", DrawingObject.emu(row.pixels()));
        });
    }
}
