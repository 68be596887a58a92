package dev.undies.sheet.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undies.markup.internal.Urls;
import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.internal.cell.LinkSpec;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.notice.Feature;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Checks;
import java.net.IDN;
import java.net.URI;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides which links of a sheet can be kept. Where one cannot, its cell keeps its text. */
final class Links {
    private static final int MAX_LINKS = 65_530;
    private static final int MAX_LENGTH = 2079;
    private static final int MAX_TIP = 255;

    /** A workbook has no base URL, so these name another computer's files, and Windows would log in there. */
    private static final Pattern NETWORK_PATH = Pattern.compile("[\\x00- ]*[/\\\\][\\t\\r\\n]*[/\\\\]");

    private static final Pattern NEEDS_ENCODING = Pattern.compile("%(?!\\p{XDigit}{2})|[^\\w!#$%&'()*+,\\-./:;=?@~]+");

    /** Up to the host, the host, and the rest. */
    private static final Pattern WITH_HOST =
            Pattern.compile("([a-zA-Z]+://(?:[^/?\\\\]*@)?)(\\[[^\\]/?]*]|[^/?:\\\\]*)(.*)", Pattern.DOTALL);

    private static final Pattern HOST = Pattern.compile("[\\w.~-]+|\\[[\\p{XDigit}:.]+]");

    private final Reporter reporter;
    private final SheetState sheet;
    private int count;

    Links(Reporter reporter, SheetState sheet) {
        this.reporter = reporter;
        this.sheet = sheet;
    }

    CellDetails.@Nullable Link of(@Nullable LinkSpec spec, int row, int column) {
        if (spec == null || !reporter.allows(Feature.LINKS)) {
            return null;
        }
        LinkSpec.Url url = spec.target() instanceof LinkSpec.Url external ? external : null;
        String location = spec.target() instanceof LinkSpec.Cells cells
                ? Area.sheetPrefix(cells.sheet()) + cells.area().a1()
                : spec.target() instanceof LinkSpec.Name name ? name.name() : null;
        String tip = spec.tip();
        if (tip != null && tip.length() > MAX_TIP) {
            reporter.changed(
                    "link tip", () -> sheet.place(row, column) + ": the link's tip was cut to 255 characters.");
            tip = Checks.cut(tip, MAX_TIP);
        }
        CellDetails.Link link = url == null
                ? new CellDetails.Link(null, location, tip)
                : external(url.trusted() ? asUrl(url.url().strip()) : url.url().strip(), tip);
        String problem = problemWith(url == null || url.trusted() ? null : url.url(), link);
        if (problem != null) {
            reporter.changed(
                    "link: " + problem,
                    () -> sheet.place(row, column) + ": the link to "
                            + Checks.quote(url != null ? url.url() : link.href()) + " was dropped, because " + problem
                            + ".");
            return null;
        }
        count++;
        return link;
    }

    private @Nullable String problemWith(@Nullable String original, CellDetails.Link link) {
        if (original != null
                && (!Urls.isSafe(original, false)
                        || NETWORK_PATH.matcher(original).lookingAt())) {
            return "only http, https, mailto, tel, sms, ftp and relative links are safe";
        } else if (link.href().length() > MAX_LENGTH) {
            return "Excel takes at most 2,079 characters";
        } else if (link.href().isEmpty() || (link.url() != null && !isWellFormed(link.url()))) {
            return "it is no well-formed URL";
        }
        return count == MAX_LINKS ? "Excel takes at most 65,530 links on a sheet" : null;
    }

    private static CellDetails.Link external(String url, @Nullable String tip) {
        int hash = url.indexOf('#');
        String target = hash < 0 ? url : url.substring(0, hash);
        Matcher parts = WITH_HOST.matcher(target);
        String address = parts.matches()
                ? encoded(parts.group(1)) + inAscii(parts.group(2)) + encoded(parts.group(3))
                : encoded(target);
        String location = hash < 0 || hash == url.length() - 1 ? null : url.substring(hash + 1);
        return address.isEmpty()
                ? new CellDetails.Link(null, location, tip)
                : new CellDetails.Link(
                        address,
                        location == null ? null : location.replace("[", "%5B").replace("]", "%5D"),
                        tip);
    }

    /** A path with a drive or a server becomes a file URL. */
    private static String asUrl(String pathOrUrl) {
        String slashed = pathOrUrl.replace('\\', '/');
        return slashed.matches("(?s)[A-Za-z]:/.*")
                ? "file:///" + slashed
                : slashed.startsWith("//") ? "file:" + slashed : slashed;
    }

    private static String encoded(String part) {
        return NEEDS_ENCODING
                .matcher(part)
                .replaceAll(match -> HexFormat.of()
                        .withPrefix("%")
                        .withUpperCase()
                        .formatHex(match.group().getBytes(UTF_8)));
    }

    /** A host takes no percent signs. One that cannot be spelled in ASCII becomes one that is refused. */
    private static String inAscii(String host) {
        try {
            return IDN.toASCII(host, IDN.ALLOW_UNASSIGNED);
        } catch (IllegalArgumentException noHost) {
            return " ";
        }
    }

    private static boolean isWellFormed(String url) {
        try {
            Matcher parts = WITH_HOST.matcher(new URI(url).toString());
            return !parts.matches()
                    || url.startsWith("file:///")
                    || HOST.matcher(parts.group(2)).matches();
        } catch (java.net.URISyntaxException e) {
            return false;
        }
    }
}
