package dev.undies.sheet.xlsx;

import dev.undies.markup.Xml;
import dev.undies.sheet.internal.backend.BookState;
import dev.undies.sheet.internal.backend.Extras;
import dev.undies.sheet.internal.backend.Placed;
import dev.undies.sheet.internal.backend.SheetState;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.formula.Formula;
import dev.undies.sheet.internal.spec.CommentSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One sheet's part. It holds what follows the rows in the file until they have ended. */
final class SheetPart {
    final SheetState state;

    private final Parts parts;
    private final BookState book;
    private final Xml x;
    private final Relationships relationships = new Relationships();
    private final List<Area> merges = new ArrayList<>();
    private final List<Placed<Extras.Link>> links = new ArrayList<>();
    private final List<Placed<CommentSpec>> comments = new ArrayList<>();

    /** By column: the last formula whose text is the same in every row, so that a table's is spelled only once. */
    private final Map<Integer, Map.Entry<Extras, String>> repeatedFormulas = new HashMap<>();

    SheetPart(Parts parts, SheetState state, BookState book) {
        this.parts = parts;
        this.state = state;
        this.book = book;
        x = parts.start("xl/" + pathOf(state), Parts.SPREADSHEET + kindOf(state) + "+xml");
        x.element(kindOf(state))
                .attr("xmlns", Ooxml.MAIN)
                .attr("xmlns:r", Ooxml.RELATIONSHIPS)
                .push();
        new SheetHead(x, state, book).write();
        if (state.chart == null) {
            x.element("sheetData").push();
        }
        x.flush();
    }

    static String kindOf(SheetState sheet) {
        return sheet.chart == null ? "worksheet" : "chartsheet";
    }

    static String pathOf(SheetState sheet) {
        return kindOf(sheet) + "s/sheet" + sheet.number + ".xml";
    }

    Xml xml() {
        return x;
    }

    /** Keeps what goes after the rows, and returns the formula for the cell itself. */
    @SuppressWarnings("ReferenceEquality") // A table passes the same object for each row.
    @Nullable
    String add(Extras extras, int row, int column) {
        if (extras.merge() != null) {
            merges.add(extras.merge());
        }
        if (extras.link() != null) {
            links.add(new Placed<>(Area.cell(row, column), extras.link()));
        }
        if (extras.comment() != null) {
            comments.add(new Placed<>(Area.cell(row, column), extras.comment()));
        }
        Formula formula = extras.formula();
        if (formula == null) {
            return null;
        }
        Map.Entry<Extras, String> repeated = repeatedFormulas.get(column);
        if (repeated != null && repeated.getKey() == extras) {
            return repeated.getValue();
        }
        String text = formula.forXlsx(extras.table()).a1(row, column);
        if (formula.isSameInEveryRow()) {
            repeatedFormulas.put(column, Map.entry(extras, text));
        }
        return text;
    }

    void end(StylesPart styles, Drawings drawings, CommentParts commentParts) {
        List<Runnable> laterParts = new ArrayList<>();
        if (state.chart == null) {
            x.pop();
            writeBeforePrinting(styles);
        }
        new PrintSettings(x, state).write();
        new SheetRules(x, state).writeIgnoredErrors();
        if (state.chart != null || !state.drawings.isEmpty()) {
            String path = "drawings/drawing" + parts.next("drawing") + ".xml";
            x.element("drawing").attr("r:id", relationships.add("drawing", "../" + path));
            laterParts.add(() -> drawings.write("xl/" + path, state));
        }
        if (!comments.isEmpty()) {
            int number = parts.next("comments");
            relationships.add("comments", "../" + CommentParts.textPath(number));
            x.element("legacyDrawing")
                    .attr("r:id", relationships.add("vmlDrawing", "../" + CommentParts.shapesPath(number)));
            laterParts.add(() -> commentParts.write(number, state, comments));
        }
        if (!state.tables.isEmpty()) {
            x.element("tableParts")
                    .attr("count", state.tables.size())
                    .with(() -> state.tables.forEach(table -> {
                        TableDefinition definition = new TableDefinition(parts.next("table"), table, styles);
                        x.element("tablePart").attr("r:id", relationships.add("table", "../" + definition.path()));
                        laterParts.add(() -> parts.write(
                                "xl/" + definition.path(), Parts.SPREADSHEET + "table+xml", definition::write));
                    }));
        }
        new Sparklines(x, state, book).write();
        parts.end(x);
        relationships.write(parts, "xl/" + pathOf(state));
        laterParts.forEach(Runnable::run);
    }

    private void writeBeforePrinting(StylesPart styles) {
        SheetProtection.write(x, state);
        SheetRules rules = new SheetRules(x, state);
        rules.writeFilter();
        if (!merges.isEmpty()) {
            x.element("mergeCells")
                    .attr("count", merges.size())
                    .with(() -> merges.forEach(merge -> x.element("mergeCell").attr("ref", merge.a1())));
        }
        new ConditionalFormats(x, styles).write(state.conditionalFormats);
        rules.writeValidations();
        if (!links.isEmpty()) {
            x.element("hyperlinks", () -> links.forEach(this::writeLink));
        }
    }

    private void writeLink(Placed<Extras.Link> placed) {
        Extras.Link link = placed.thing();
        x.element("hyperlink")
                .attr("ref", placed.area().a1())
                .attr("r:id", link.url() == null ? null : relationships.addLink(link.url()))
                .attr("location", Ooxml.text(link.location()))
                .attr("tooltip", Ooxml.text(link.tip()));
    }
}
