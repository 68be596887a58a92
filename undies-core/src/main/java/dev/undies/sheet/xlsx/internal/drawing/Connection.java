package dev.undies.sheet.xlsx.internal.drawing;

import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.drawing.Frame;
import dev.undies.sheet.internal.drawing.ShapeSpec;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.page.ColumnEdges;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import java.util.Set;
import java.util.stream.IntStream;

/** A connector between two shapes, which runs from the middle of one's side to the middle of the side that faces it. */
record Connection(Node from, Node to, Drawing.OfShape connector) {
    /** A shape on its sheet. */
    record Node(int number, Area cell, Frame frame, String preset) {}

    /** Where the connector lies, and how it is turned. Its offset counts from the corner of {@code cell}. */
    record Route(Area cell, Frame box, ShapeSpec shape, int fromSide, int toSide) {}

    private static final int TOP = 0;
    private static final int LEFT = 1;
    private static final int BOTTOM = 2;
    private static final int RIGHT = 3;

    /** Shapes whose four points for connectors are counted as the sides above are. */
    private static final Set<String> FOUR_POINTS = Set.of(
            "rect",
            "roundRect",
            "diamond",
            "flowChartProcess",
            "flowChartAlternateProcess",
            "flowChartDecision",
            "flowChartTerminator",
            "flowChartDocument",
            "flowChartPredefinedProcess");

    Route route(WholeSheet sheet) {
        Area cell = Area.cell(Math.min(from.cell.top(), to.cell.top()), Math.min(from.cell.left(), to.cell.left()));
        double[] start = centre(from, cell, sheet);
        double[] end = centre(to, cell, sheet);
        double gapAcross = Math.abs(end[0] - start[0]) - (from.frame.width() + to.frame.width()) / 2.0;
        double gapDown = Math.abs(end[1] - start[1]) - (from.frame.height() + to.frame.height()) / 2.0;
        int axis = gapDown > gapAcross ? 1 : 0;
        double direction = end[axis] >= start[axis] ? 1 : -1;
        start[axis] += direction * (axis == 0 ? from.frame.width() : from.frame.height()) / 2;
        end[axis] -= direction * (axis == 0 ? to.frame.width() : to.frame.height()) / 2;
        boolean leftwards = end[0] < start[0];
        boolean upwards = end[1] < start[1];
        // A connector's outline leaves its start sideways, so one that leaves upwards or downwards is turned.
        ShapeSpec shape = axis == 0 || connector.shape().preset().startsWith("straight")
                ? connector.shape().withRotation(0).withMirrored(leftwards).withUpsideDown(upwards)
                : connector.shape().withRotation(-90).withMirrored(upwards).withUpsideDown(!leftwards);
        Frame box = connector
                .frame()
                .sized((int) Math.abs(end[0] - start[0]), (int) Math.abs(end[1] - start[1]))
                .moved((int) Math.min(start[0], end[0]), (int) Math.min(start[1], end[1]));
        int fromSide = axis == 0 ? (direction > 0 ? RIGHT : LEFT) : (direction > 0 ? BOTTOM : TOP);
        return new Route(cell, box, shape, fromSide, (fromSide + 2) % 4);
    }

    /** Ties the ends to the shapes whose points are known, so that they follow when a user moves those. */
    void writeEnds(PartXml x, Route route) {
        writeEnd(x, "a:stCxn", from, route.fromSide);
        writeEnd(x, "a:endCxn", to, route.toSide);
    }

    private static void writeEnd(PartXml x, String element, Node node, int side) {
        boolean round = node.preset.equals("ellipse");
        if (round || FOUR_POINTS.contains(node.preset)) {
            x.element(element).attr("id", DrawingObject.idOf(node.number)).attr("idx", round ? 2 * side : side);
        }
    }

    private static double[] centre(Node node, Area origin, WholeSheet sheet) {
        ColumnEdges columns = sheet.columnEdges();
        return new double[] {
            columns.start(node.cell.left() - 1)
                    - columns.start(origin.left() - 1)
                    + node.frame.offsetRight()
                    + node.frame.width() / 2.0,
            IntStream.range(origin.top() - 1, node.cell.top() - 1)
                            .mapToDouble(sheet::rowPixels)
                            .sum()
                    + node.frame.offsetDown()
                    + node.frame.height() / 2.0
        };
    }
}
