package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.sheet.internal.cell.LinkSpec;
import dev.undies.sheet.internal.formula.Area;

/**
 * Where a cell, an image or a shape leads. One that is unsafe, malformed or past Excel's limits is dropped and reported.
 *
 * <pre>{@code
 * Cell.of("Rates").link(Link.toName("Rates").tip("The rates in force"))
 * }</pre>
 */
public final class Link {
    final LinkSpec spec;

    private Link(LinkSpec spec) {
        this.spec = spec;
    }

    /** Returns a link to a URL that is relative, or has the scheme http, https, mailto, tel, sms or ftp. */
    public static Link to(String url) {
        return new Link(new LinkSpec(new LinkSpec.Url(requireNonNull(url, "url"), false), null));
    }

    /**
     * Returns a link to a cell or range in this workbook.
     *
     * @throws IllegalArgumentException if the text is no range
     */
    public static Link to(String sheet, String range) {
        return new Link(new LinkSpec(new LinkSpec.Cells(requireNonNull(sheet, "sheet"), Area.parse(range)), null));
    }

    /** Returns a link to a defined name or a table, which must exist when the workbook ends. */
    public static Link toName(String name) {
        return new Link(new LinkSpec(new LinkSpec.Name(requireNonNull(name, "name")), null));
    }

    /** Returns a link to a file's path, or to a URL of any scheme. A click may start a program or log in to another computer, so never pass it what a user wrote. */
    public static Link trusted(String pathOrUrl) {
        return new Link(new LinkSpec(new LinkSpec.Url(requireNonNull(pathOrUrl, "pathOrUrl"), true), null));
    }

    /** Sets the text that shows while the pointer is over the link. */
    public Link tip(String tip) {
        return new Link(new LinkSpec(spec.target(), requireNonNull(tip, "tip")));
    }
}
