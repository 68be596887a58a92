package dev.undies.demo.report;

import dev.undies.sheet.PageSetup;
import dev.undies.sheet.Style;
import dev.undies.sheet.StyleId;
import dev.undies.sheet.Workbook;
import dev.undies.sheet.choice.Align;
import dev.undies.sheet.choice.BorderLine;
import dev.undies.sheet.choice.Edge;
import dev.undies.sheet.choice.PageField;
import dev.undies.sheet.choice.PageSection;
import dev.undies.sheet.choice.Paper;
import dev.undies.spring.Web;

/** The report's colours, styles, words and page set-up. */
final class Look {
    static final String NAVY = "#17233B";
    static final String BLUE = "#2B56C5";
    static final String PALE = "#A9BCEB";
    static final String ORANGE = "#E8853D";
    static final String GREY = "#5A6782";
    static final String MONEY = "#,##0";
    static final String GROWTH = "+0.0%;-0.0%";

    static final Style HEADER = Style.DEFAULT.bold().color("#FFFFFF").fill(NAVY);
    static final Style GOOD = Style.DEFAULT.color("#17704A").fill("#DFF5EA");
    static final Style BAD = Style.DEFAULT.color("#B3261E").fill("#FCE8E6");

    private static final Style TILE = Style.DEFAULT.fill("#EEF2FB").align(Align.CENTER);
    private static final Style FIGURE = TILE.fontSize(20).bold().color(NAVY);
    private static final Style SUBTOTAL = Style.DEFAULT.bold().fill("#EEF2FB").border(BorderLine.THIN, PALE, Edge.TOP);

    final StyleId title;
    final StyleId subtitle;
    final StyleId header;
    final StyleId numberHeader;
    final StyleId tileLabel;
    final StyleId tileMoney;
    final StyleId tileGrowth;
    final StyleId money;
    final StyleId indented;
    final StyleId subtotal;
    final StyleId percentInput;
    final StyleId input;
    final StyleId hiddenFormula;

    final PageSetup page;
    private final Web web;

    Look(Workbook book, Web web) {
        this.web = web;
        page = PageSetup.DEFAULT
                .landscape()
                .paper(Paper.A4)
                .fit(1, 0)
                .margins(0.6, 0.5, 0.7, 0.5)
                .centerHorizontally()
                .footer(
                        PageSection.LEFT,
                        Style.DEFAULT.fontSize(9).color(GREY),
                        text("report.footer"),
                        " · ",
                        PageField.SHEET_NAME)
                .footer(
                        PageSection.RIGHT,
                        Style.DEFAULT.fontSize(9).color(GREY),
                        text("link.page"),
                        " ",
                        PageField.PAGE,
                        " / ",
                        PageField.PAGE_COUNT);
        Style heading = Style.DEFAULT.fontSize(20).bold().color(NAVY).named("Report title");
        Style entry = Style.DEFAULT
                .locked(false)
                .color(BLUE)
                .fill("#FFF9E5")
                .border(BorderLine.THIN, PALE)
                .align(Align.RIGHT)
                .named("Entry");
        title = book.style(heading);
        subtitle = book.style(heading.fontSize(11).bold(false).color(GREY));
        header = book.style(HEADER);
        numberHeader = book.style(HEADER.align(Align.RIGHT));
        tileLabel = book.style(TILE.color(GREY).border(BorderLine.MEDIUM, BLUE, Edge.TOP));
        tileMoney = book.style(FIGURE.format(MONEY));
        tileGrowth = book.style(FIGURE.format(GROWTH));
        money = book.style(Style.DEFAULT.format(MONEY));
        indented = book.style(Style.DEFAULT.indent(1));
        subtotal = book.style(SUBTOTAL.format(MONEY));
        percentInput = book.style(entry.format("0.0%"));
        input = book.style(entry);
        hiddenFormula = book.style(Style.DEFAULT.format(MONEY).hideFormula());
    }

    /** The arguments are texts, since a year must not get a separator. */
    String text(String code, String... arguments) {
        return web.message(code, (Object[]) arguments);
    }
}
