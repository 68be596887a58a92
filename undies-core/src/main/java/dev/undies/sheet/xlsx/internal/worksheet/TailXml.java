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
import dev.undies.sheet.xlsx.internal.drawing.CommentsAndButtons;
import dev.undies.sheet.xlsx.internal.drawing.HeaderImages;
import dev.undies.sheet.xlsx.internal.drawing.Media;
import dev.undies.sheet.xlsx.internal.drawing.SheetDrawing;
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
import org.jspecify.annotations.Nullable;

/** What follows a sheet's rows in the file, and the parts that belong to it. All of it is spooled as it comes. */
public final class TailXml {
    private final OpcPackage parts;

    private final StylesPart styles;
    private final Media media;
    private final Relationships relationships;

    private final SpooledElements merges;
    private final SpooledElements conditionalFormats;
    private final SpooledElements validations;
    private final SpooledElements links;
    private final SpooledElements ignoredErrors;
    public final SheetDrawing drawing;
    private final CommentsAndButtons comments;
    private final SpooledElements newerBars;
    public final Sparklines sparklines;

    public TailXml(OpcPackage parts, BookView book, StylesPart styles, Media media) {
        this.parts = parts;

        this.styles = styles;
        this.media = media;
        relationships = new Relationships(parts);

        merges = new SpooledElements(parts);
        conditionalFormats = new SpooledElements(parts);
        validations = new SpooledElements(parts);
        links = new SpooledElements(parts);
        ignoredErrors = new SpooledElements(parts);
        drawing = new SheetDrawing(parts, book, media);
        comments = new CommentsAndButtons(parts, book.styles());
        newerBars = new SpooledElements(parts);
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
        new ConditionalFormatXml(
                        conditionalFormats.add(),
                        styles,
                        conditionalFormats.count(),
                        newerBars,
                        Ooxml.guid(parts.next("rule")))
                .write(rule);
    }

    public void addValidation(Placed<ValidationSpec> rule) {
        new ValidationXml(validations.add()).write(rule);
    }

    public void addIgnoredErrors(Area area, Set<ErrorCheck> checks) {
        PartXml.Tag element = ignoredErrors.add().element("ignoredError").attr("sqref", area.a1());
        EnumSet.copyOf(checks).forEach(check -> element.attr(SheetWords.of(check), 1));
    }

    public void addDrawing(Area cell, Drawing added, CellDetails.@Nullable Link link) {
        if (added instanceof Drawing.OfButton button) {
            comments.add(cell, button);
        } else {
            drawing.add(cell, added, link);
        }
    }

    /** Ends the sheet's open part, and writes the others. */
    public void write(PartXml x, WholeSheet sheet) {
        List<Runnable> laterParts = new ArrayList<>();
        Drawing.OfChart chart = sheet.chart();
        if (chart == null) {
            SheetProtection.write(x, sheet);
            new FilterXml(x).write(sheet.filter());
            merges.copyInto(x, "mergeCells", true);
            conditionalFormats.copyTo(x);
            validations.copyInto(x, "dataValidations", true);
            links.copyInto(x, "hyperlinks", false);
        } else {
            SheetProtection.writeForChart(x, sheet);
            drawing.add(
                    Area.cell(1, 1),
                    new Drawing.OfChart(chart.chart(), chart.frame().sized(910, 660)),
                    null);
        }
        new PrintSettings(x, sheet).write();
        ignoredErrors.copyInto(x, "ignoredErrors", false);
        if (!drawing.isEmpty()) {
            String path = "drawings/drawing" + parts.next("drawing") + ".xml";
            x.element("drawing").attr("r:id", relationships.add("drawing", "../" + path));
            laterParts.add(() -> drawing.write("xl/" + path, sheet));
        }
        laterParts.add(comments.referFrom(x, relationships, sheet));
        laterParts.add(HeaderImages.referFrom(x, relationships, sheet.page(), parts, media));
        if (sheet.background() != null) {
            x.element("picture").attr("r:id", relationships.add("image", media.pathOf(sheet.background())));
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
        writeExtensions(x);
        parts.end(x);
        relationships.writeFor("xl/" + SheetPart.pathOf(sheet));
        laterParts.forEach(Runnable::run);
        media.writeImages();
        parts.overflow.clear();
    }

    /** What came with Excel 2010. */
    private void writeExtensions(PartXml x) {
        if (newerBars.count() + sparklines.groups.count() > 0) {
            x.element("extLst", () -> {
                writeExtension(x, "{78C0D931-6437-407d-A8EE-F0AAD7539E65}", "x14:conditionalFormattings", newerBars);
                writeExtension(x, "{05C60535-1F16-4fd2-B633-F4F36F0B64E0}", "x14:sparklineGroups", sparklines.groups);
            });
        }
    }

    private static void writeExtension(PartXml x, String uri, String list, SpooledElements items) {
        if (items.count() > 0) {
            x.element("ext")
                    .attr("uri", uri)
                    .attr("xmlns:x14", Ooxml.EXCEL_2010)
                    .with(() -> x.element(list)
                            .attr("xmlns:xm", "http://schemas.microsoft.com/office/excel/2006/main")
                            .with(() -> items.copyTo(x)));
        }
    }
}
