package dev.undies.sheet.xmlss;

import dev.undies.markup.Xml;
import dev.undies.sheet.choice.BorderLine;
import dev.undies.sheet.choice.Edge;
import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.rule.ConditionalSpec;
import dev.undies.sheet.internal.rule.FormatRule;
import dev.undies.sheet.internal.rule.Placed;
import dev.undies.sheet.internal.style.StyleKeys;
import dev.undies.sheet.internal.style.StyleList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiConsumer;

/** The conditional formats of one range. */
final class ConditionalFormatXml {
    private final Xml x;
    private final Reporter reporter;
    private final StyleList styles;

    ConditionalFormatXml(Xml x, BookView book) {
        this.x = x;
        reporter = book.reporter();
        styles = book.styles();
    }

    void write(List<Area> areas, List<Placed<ConditionalSpec>> formats) {
        x.element("ConditionalFormatting").attr("xmlns", Document.EXCEL).with(() -> {
            x.element("Range", Area.join(areas, Area::r1c1, ","));
            formats.forEach(format -> x.element("Condition", () -> writeCondition(format)));
        });
    }

    private void writeCondition(Placed<ConditionalSpec> format) {
        if (format.spec().rule() instanceof FormatRule.Compares compares) {
            x.element("Qualifier", XmlssWords.of(compares.condition().comparison()));
        }
        for (int i = 0; i < format.formulas().size(); i++) {
            x.element(
                    "Value" + (i + 1), reporter.forXml(format.formulas().get(i).r1c1()));
        }
        x.element("Format").attr("Style", css(format.spec().style()));
    }

    private String css(Settings style) {
        StringJoiner css = new StringJoiner(";");
        BiConsumer<Boolean, String> add = (wanted, declaration) -> {
            if (wanted) {
                css.add(declaration);
            }
        };
        add.accept(style.has(StyleKeys.COLOR), "color:" + Styles.color(styles, style.find(StyleKeys.COLOR)));
        add.accept(style.has(StyleKeys.BOLD), "font-weight:" + (style.is(StyleKeys.BOLD) ? 700 : 400));
        add.accept(style.has(StyleKeys.ITALIC), "font-style:" + (style.is(StyleKeys.ITALIC) ? "italic" : "normal"));
        add.accept(
                style.has(StyleKeys.UNDERLINE),
                "text-underline-style:"
                        + switch (style.get(StyleKeys.UNDERLINE)) {
                            case NONE -> "none";
                            case SINGLE, SINGLE_ACCOUNTING -> "single";
                            case DOUBLE, DOUBLE_ACCOUNTING -> "double";
                        });
        add.accept(style.is(StyleKeys.STRIKE), "text-line-through:single");
        add.accept(style.has(StyleKeys.FILL), "background:" + Styles.color(styles, style.find(StyleKeys.FILL)));
        for (Edge edge : List.of(Edge.LEFT, Edge.RIGHT, Edge.TOP, Edge.BOTTOM)) {
            StyleKeys.Border border = StyleKeys.borderAt(style, edge);
            if (border != null) {
                if (border.line() != BorderLine.THIN) {
                    reporter.leftOut("Kinds of border line in conditional formats");
                }
                css.add("border-" + XmlssWords.of(edge).toLowerCase(Locale.ROOT) + ":.5pt solid "
                        + Objects.requireNonNullElse(Styles.color(styles, border.color()), "windowtext"));
            }
        }
        if (style.hasAny(List.of(StyleKeys.FORMAT, StyleKeys.PATTERN_COLOR, StyleKeys.OUTLINE, StyleKeys.SHADOW))
                || StyleKeys.hasFontDetails(style)) {
            reporter.leftOut(
                    "Number formats, patterns, font outlines, shadows and accounting underlines in conditional formats");
        }
        return css.toString();
    }
}
