package dev.undies.sheet.xlsx.internal.worksheet;

import dev.undies.sheet.choice.ErrorCheck;
import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.WholeSheet;
import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.internal.drawing.Drawing;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.rule.ConditionalSpec;
import dev.undies.sheet.internal.rule.Placed;
import dev.undies.sheet.internal.rule.ValidationSpec;
import dev.undies.sheet.xlsx.internal.drawing.CommentParts;
import dev.undies.sheet.xlsx.internal.drawing.DrawingObjects;
import dev.undies.sheet.xlsx.internal.drawing.Drawings;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.opc.OpcPackage;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.opc.Relationships;
import dev.undies.sheet.xlsx.internal.opc.SpooledElements;
import dev.undies.sheet.xlsx.internal.style.StylesPart;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What follows a sheet's rows in the file, and the parts that belong to it. All of it is spooled as it comes. */
public final class TailXml {
    private final OpcPackage parts;
    private final BookView book;
    private final StylesPart styles;
    private final Drawings drawings;
    private final Relationships relationships;
    private final Relationships ofDrawing;
    private final SpooledElements merges;
    private final SpooledElements conditionalFormats;
    private final SpooledElements validations;
    private final SpooledElements links;
    private final SpooledElements ignoredErrors;
    private final SpooledElements anchors;
    private final CommentParts comments;
    public final Sparklines sparklines;

    public TailXml(OpcPackage parts, BookView book, StylesPart styles, Drawings drawings) {
        this.parts = parts;
        this.book = book;
        this.styles = styles;
        this.drawings = drawings;
        relationships = new Relationships(parts);
        ofDrawing = new Relationships(parts);
        merges = new SpooledElements(parts);
        conditionalFormats = new SpooledElements(parts);
        validations = new SpooledElements(parts);
        links = new SpooledElements(parts);
        ignoredErrors = new SpooledElements(parts);
        anchors = new SpooledElements(parts);
        comments = new CommentParts(parts);
        sparklines = new Sparklines(parts);
    }

    public void add(CellDetails details, int row, int column) {
        if (details.merge() != null) {
            merges.add().element("mergeCell").attr("ref", details.merge().a1());
        }
        CellDetails.Link link = details.link();
        if (link != null) {
            links.add()
                    .element("hyperlink")
                    .attr("ref", Area.address(row, column))
                    .attr("r:id", link.url() == null ? null : relationships.addLink(link.url()))
                    .attr("location", link.location())
                    .attr("tooltip", link.tip());
        }
        if (details.comment() != null) {
            comments.add(Area.cell(row, column), details.comment());
        }
    }

    public void addConditionalFormat(Placed<ConditionalSpec> rule) {
        new ConditionalFormatXml(conditionalFormats.add(), styles, conditionalFormats.count()).write(rule);
    }

    public void addValidation(Placed<ValidationSpec> rule) {
        new ValidationXml(validations.add()).write(rule);
    }

    public void addIgnoredErrors(Area area, Set<ErrorCheck> checks) {
        PartXml.Tag element = ignoredErrors.add().element("ignoredError").attr("sqref", area.a1());
        EnumSet.copyOf(checks).forEach(check -> element.attr(SheetWords.of(check), 1));
    }

    public void addDrawing(Area cell, Drawing drawing) {
        new DrawingObjects(anchors.add(), anchors.count(), book.reporter())
                .place(cell, drawing, drawings.relate(drawing, ofDrawing));
    }

    /** Ends the sheet's open part, and writes the others. */
    public void write(PartXml x, WholeSheet sheet) {
        List<Runnable> laterParts = new ArrayList<>();
        if (sheet.chart() == null) {
            SheetProtection.write(x, sheet);
            new FilterXml(x).write(sheet.filter());
            merges.copyInto(x, "mergeCells", true);
            conditionalFormats.copyTo(x);
            validations.copyInto(x, "dataValidations", true);
            links.copyInto(x, "hyperlinks", false);
        } else {
            new DrawingObjects(anchors.add(), 1, book.reporter())
                    .fillSheet(sheet.chart(), drawings.relate(sheet.chart(), ofDrawing));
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
        if (!sheet.tables().isEmpty()) {
            x.element("tableParts")
                    .attr("count", sheet.tables().size())
                    .with(() -> sheet.tables().forEach(table -> {
                        TableDefinition definition = new TableDefinition(parts.next("table"), table, styles);
                        x.element("tablePart").attr("r:id", relationships.add("table", "../" + definition.path()));
                        laterParts.add(() -> parts.write(
                                "xl/" + definition.path(), OpcPackage.SPREADSHEET + "table+xml", definition::write));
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
                OpcPackage.OFFICE + "drawing+xml",
                x -> x.element("xdr:wsDr")
                        .attr("xmlns:xdr", Ooxml.BASE + "drawingml/2006/spreadsheetDrawing")
                        .attr("xmlns:a", Ooxml.DRAWING)
                        .attr("xmlns:r", Ooxml.RELATIONSHIPS)
                        .with(() -> anchors.copyTo(x)));
        ofDrawing.writeFor(name);
    }
}
