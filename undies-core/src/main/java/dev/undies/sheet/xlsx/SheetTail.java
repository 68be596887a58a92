package dev.undies.sheet.xlsx;

import dev.undies.markup.Xml;
import dev.undies.sheet.choice.ErrorCheck;
import dev.undies.sheet.internal.backend.BookState;
import dev.undies.sheet.internal.backend.Extras;
import dev.undies.sheet.internal.backend.Rule;
import dev.undies.sheet.internal.backend.SheetState;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.spec.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What follows a sheet's rows in the file, and the parts that belong to it. All of it is spooled as it comes. */
final class SheetTail {
    private final Parts parts;
    private final BookState book;
    private final StylesPart styles;
    private final Drawings drawings;
    private final Relationships relationships;
    private final Relationships ofDrawing;
    private final Elements merges;
    private final Elements conditionalFormats;
    private final Elements validations;
    private final Elements links;
    private final Elements ignoredErrors;
    private final Elements anchors;
    private final CommentParts comments;
    final Sparklines sparklines;

    SheetTail(Parts parts, BookState book, StylesPart styles, Drawings drawings) {
        this.parts = parts;
        this.book = book;
        this.styles = styles;
        this.drawings = drawings;
        relationships = new Relationships(parts);
        ofDrawing = new Relationships(parts);
        merges = new Elements(parts);
        conditionalFormats = new Elements(parts);
        validations = new Elements(parts);
        links = new Elements(parts);
        ignoredErrors = new Elements(parts);
        anchors = new Elements(parts);
        comments = new CommentParts(parts, book.reporter);
        sparklines = new Sparklines(parts);
    }

    void add(Extras extras, int row, int column) {
        if (extras.merge() != null) {
            merges.add().element("mergeCell").attr("ref", extras.merge().a1());
        }
        Extras.Link link = extras.link();
        if (link != null) {
            links.add()
                    .element("hyperlink")
                    .attr("ref", Area.address(row, column))
                    .attr("r:id", link.url() == null ? null : relationships.addLink(link.url()))
                    .attr("location", Ooxml.text(link.location()))
                    .attr("tooltip", Ooxml.text(link.tip()));
        }
        if (extras.comment() != null) {
            comments.add(Area.cell(row, column), extras.comment());
        }
    }

    void addConditionalFormat(Rule rule) {
        new ConditionalFormats(conditionalFormats.add(), styles, conditionalFormats.count()).write(rule);
    }

    void addValidation(Rule rule) {
        new SheetRules(validations.add()).writeValidation(rule);
    }

    void addIgnoredErrors(Area area, Set<ErrorCheck> checks) {
        new SheetRules(ignoredErrors.add()).writeIgnoredErrors(area, checks);
    }

    void addDrawing(Area cell, Settings drawing) {
        new DrawingObjects(anchors.add(), anchors.count(), book.reporter)
                .place(cell, drawing, drawings.relate(drawing, ofDrawing));
    }

    /** Ends the sheet's open part, and writes the others. */
    void write(Xml x, SheetState sheet) {
        List<Runnable> laterParts = new ArrayList<>();
        if (sheet.chart == null) {
            SheetProtection.write(x, sheet);
            new SheetRules(x).writeFilter(sheet.filter);
            merges.copyInto(x, "mergeCells", true);
            conditionalFormats.copyTo(x);
            validations.copyInto(x, "dataValidations", true);
            links.copyInto(x, "hyperlinks", false);
        } else {
            new DrawingObjects(anchors.add(), 1, book.reporter)
                    .fillSheet(sheet.chart, drawings.relate(sheet.chart, ofDrawing));
        }
        new PrintSettings(x, sheet).write();
        ignoredErrors.copyInto(x, "ignoredErrors", false);
        if (anchors.count() > 0) {
            String path = "drawings/drawing" + parts.next("drawing") + ".xml";
            x.element("drawing").attr("r:id", relationships.add("drawing", "../" + path));
            laterParts.add(() -> writeDrawing("xl/" + path));
        }
        if (!comments.isEmpty()) {
            int number = parts.next("comments");
            relationships.add("comments", "../" + CommentParts.textPath(number));
            x.element("legacyDrawing")
                    .attr("r:id", relationships.add("vmlDrawing", "../" + CommentParts.shapesPath(number)));
            laterParts.add(() -> comments.write(number, sheet));
        }
        if (!sheet.tables.isEmpty()) {
            x.element("tableParts")
                    .attr("count", sheet.tables.size())
                    .with(() -> sheet.tables.forEach(table -> {
                        TableDefinition definition = new TableDefinition(parts.next("table"), table, styles);
                        x.element("tablePart").attr("r:id", relationships.add("table", "../" + definition.path()));
                        laterParts.add(() -> parts.write(
                                "xl/" + definition.path(), Parts.SPREADSHEET + "table+xml", definition::write));
                    }));
        }
        sparklines.write(x);
        parts.end(x);
        relationships.writeFor("xl/" + SheetPart.pathOf(sheet));
        laterParts.forEach(Runnable::run);
        parts.overflow.clear();
    }

    private void writeDrawing(String name) {
        drawings.writeImages();
        parts.write(
                name,
                Parts.OFFICE + "drawing+xml",
                x -> x.element("xdr:wsDr")
                        .attr("xmlns:xdr", Ooxml.BASE + "drawingml/2006/spreadsheetDrawing")
                        .attr("xmlns:a", Ooxml.DRAWING)
                        .attr("xmlns:r", Ooxml.RELATIONSHIPS)
                        .with(() -> anchors.copyTo(x)));
        ofDrawing.writeFor(name);
    }
}
