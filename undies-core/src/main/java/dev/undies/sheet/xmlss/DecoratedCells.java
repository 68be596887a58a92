package dev.undies.sheet.xmlss;

import dev.undies.markup.Element;
import dev.undies.markup.Options;
import dev.undies.markup.Xml;
import dev.undies.output.internal.Output;
import dev.undies.sheet.choice.Script;
import dev.undies.sheet.choice.Underline;
import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.backend.XmlBridge;
import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.internal.cell.CommentSpec;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.page.LineOptions;
import dev.undies.sheet.internal.style.Runs;
import dev.undies.sheet.internal.style.StyleKeys;
import dev.undies.sheet.internal.style.StyleList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the rows and cells that have more than a value and a style. Nothing in a cell is ever pretty printed. */
final class DecoratedCells {
    static final String HTML = "http://www.w3.org/TR/REC-html40";

    private final Output out;
    private final Xml x;
    private final Reporter reporter;
    private final StyleList styles;

    DecoratedCells(Output out, BookView book) {
        this.out = out;
        x = XmlBridge.on(out, Options.DEFAULT);
        reporter = book.reporter();
        styles = book.styles();
    }

    /** {@code index} is null where the position follows from the one before. */
    void startRow(@Nullable Integer index, int count, @Nullable LineOptions options) {
        Element row = x.element("Row").attr("ss:Index", index).attr("ss:Span", count > 1 ? count - 1 : null);
        if (options != null) {
            row.attr("ss:StyleID", options.style() == null ? null : Styles.idOf(options.style()))
                    .attr("ss:AutoFitHeight", AttributeValues.unlessSet(options.autoFit() || !options.hasSize()))
                    .attr("ss:Height", options.hasSize() ? AttributeValues.compact(options.size()) : null)
                    .attr("ss:Hidden", AttributeValues.ifSet(options.hidden()));
        }
        row.push();
        x.flush();
    }

    void endRow() {
        x.pop();
        x.flush();
    }

    void startCell(
            @Nullable Integer index,
            @Nullable String style,
            @Nullable String formula,
            @Nullable Area array,
            @Nullable CellDetails details) {
        Element cell = x.element("Cell").attr("ss:Index", index).attr("ss:StyleID", style);
        Area merge = details == null ? null : details.merge();
        if (merge != null) {
            cell.attr("ss:MergeAcross", merge.right() > merge.left() ? merge.right() - merge.left() : null)
                    .attr("ss:MergeDown", merge.bottom() > merge.top() ? merge.bottom() - merge.top() : null);
        }
        cell.attr("ss:ArrayRange", array == null ? null : array.r1c1()).attr("ss:Formula", reporter.forXml(formula));
        CellDetails.Link link = details == null ? null : details.link();
        if (link != null) {
            cell.attr("ss:HRef", reporter.forXml(link.href())).attr("x:HRefScreenTip", reporter.forXml(link.tip()));
        }
        cell.push();
    }

    /** Opens {@code Data}, whose content the cell loop then writes. */
    void startData(String type, boolean ticked) {
        x.element("Data")
                .attr("ss:Type", type)
                .attr("x:Ticked", AttributeValues.ifSet(ticked))
                .push();
        x.flush();
    }

    void endCell(@Nullable CellDetails details, boolean inData) {
        if (inData) {
            x.pop();
        }
        if (details != null && details.phonetic() != null) {
            x.element("x:PhoneticText", reporter.forXml(details.phonetic()));
        }
        CommentSpec comment = details == null ? null : details.comment();
        if (comment != null) {
            if (comment.isResized()) {
                reporter.leftOut("Sizes of comments");
            }
            if (comment.fill() != null || comment.corner() != null) {
                reporter.leftOut("The colours and places of comments");
            }
            x.element("Comment")
                    .attr("ss:Author", comment.author().isEmpty() ? null : comment.author())
                    .attr("ss:ShowAlways", AttributeValues.ifSet(comment.visible()))
                    .with(() -> writeRuns(null, comment.text(), Settings.NONE));
        }
        x.pop();
        x.flush();
    }

    void writeRuns(@Nullable String type, Runs runs, Settings cellStyle) {
        x.element("ss:Data").attr("ss:Type", type).attr("xmlns", HTML).with(() -> {
            for (Runs.Run run : runs.list().isEmpty() ? Runs.plain("").list() : runs.list()) {
                writeRun(run.text(), run.font().over(cellStyle));
            }
        });
    }

    void finish() {
        x.finish();
    }

    private void writeRun(String text, Settings font) {
        if (StyleKeys.hasFontDetails(font)
                || font.get(StyleKeys.UNDERLINE) == Underline.DOUBLE
                || font.is(StyleKeys.OUTLINE)
                || font.is(StyleKeys.SHADOW)) {
            reporter.leftOut("Kinds of underline, outlines, shadows, families and character sets within a text");
        }
        Script script = font.get(StyleKeys.SCRIPT);
        List<String> wrappers = Stream.of(
                        font.is(StyleKeys.BOLD) ? "B" : "",
                        font.is(StyleKeys.ITALIC) ? "I" : "",
                        font.get(StyleKeys.UNDERLINE) != Underline.NONE ? "U" : "",
                        font.is(StyleKeys.STRIKE) ? "S" : "",
                        script == Script.SUBSCRIPT ? "Sub" : script == Script.SUPERSCRIPT ? "Sup" : "")
                .filter(name -> !name.isEmpty())
                .toList();
        wrappers.forEach(name -> x.element(name).push());
        x.element("Font")
                .attr("html:Face", font.has(StyleKeys.FONT) ? font.get(StyleKeys.FONT) : null)
                .attr("html:Size", font.has(StyleKeys.SIZE) ? AttributeValues.compact(font.get(StyleKeys.SIZE)) : null)
                .attr("html:Color", Styles.color(styles, font.find(StyleKeys.COLOR)))
                .with(() -> {
                    // Excel keeps a line break only as &#10;, which the builder does not write in text.
                    x.flush();
                    out.write(text, XmlssBackend.TEXT);
                });
        wrappers.forEach(name -> x.pop());
    }
}
