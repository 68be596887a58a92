package dev.undies.spring.internal;

import dev.undies.sheet.csv.Csv;
import dev.undies.sheet.xls.Xls;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.core.log.LogFormatUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.DispatcherServlet;

/** Chooses among the offers that fit the declared types: by the query parameter, else by {@code Accept}, else the first. */
final class Negotiation {
    private static final Log LOG = LogFactory.getLog(Negotiation.class);
    private static final int LONGEST_LOG_ENTRY = 300;

    private final Config config;
    private final List<MediaType> workbookTypes;

    Negotiation(Config config) {
        this.config = config;
        workbookTypes = Stream.of(Xlsx.FORMAT, Xmlss.FORMAT, Csv.FORMAT, Xls.FORMAT)
                .map(format -> MediaType.parseMediaType(format.contentType()))
                .toList();
    }

    Offer choose(Job job, Placement placement, HttpServletRequest request, HttpServletResponse response) {
        boolean error = request.getDispatcherType() == DispatcherType.ERROR
                || request.getAttribute(DispatcherServlet.EXCEPTION_ATTRIBUTE) != null
                || response.getStatus() >= HttpServletResponse.SC_BAD_REQUEST;

        // An error page or a fragment is not what the request's format was meant for.
        Offer first = job.offers().get(0);
        if (placement != Placement.ALONE || job.fragment() != null || (error && !first.isWorkbook())) {
            if (first.isWorkbook() || (job.fragment() != null && first.format().equals("text"))) {
                throw new IllegalStateException("\"" + job.name()
                        + "\" has no HTML or XML template, so it cannot be a fragment or part of a page.");
            }
            return first;
        }
        List<Offer> offers = DeclaredTypes.narrow(job, request);
        String asked = job.readsParameter() ? queryParameter(request) : "";
        if (!asked.isEmpty()) {
            return offers.stream()
                    .filter(offer -> offer.format().equalsIgnoreCase(asked))
                    .findFirst()
                    .orElseThrow(() -> notOffered(describe(asked), offers));
        }
        // Nearly every request is a browser's for a page, which needs no parsing.
        String accept = request.getHeader(HttpHeaders.ACCEPT);
        if (accept != null
                && accept.startsWith("text/html,")
                && offers.get(0).contentType().startsWith("text/html;")) {
            return offers.get(0);
        }
        return byAccept(offers, accepted(request));
    }

    private Offer byAccept(List<Offer> offers, List<MediaType> accepted) {
        // A browser that follows a link lists application/xml too, and does not mean XML Spreadsheet by it.
        double highest =
                accepted.stream().mapToDouble(MediaType::getQualityValue).max().orElse(0);
        boolean browser = accepted.stream()
                .anyMatch(type -> MediaType.TEXT_HTML.equalsTypeAndSubtype(type) && type.getQualityValue() == highest);
        boolean namesWorkbook = accepted.stream()
                .anyMatch(type -> !MediaType.APPLICATION_XML.equalsTypeAndSubtype(type) && isWorkbookType(type));
        if (browser
                && !namesWorkbook
                && offers.get(0).isWorkbook()
                && accepted.stream().anyMatch(MediaType::isWildcardType)) {
            return offers.get(0);
        }
        Offer best = null;
        double bestScore = 0;
        for (Offer offer : offers) {
            double score = score(offer.mediaType(), accepted);
            if (score > bestScore && !(browser && offer.format().equals("xmlss"))) {
                best = offer;
                bestScore = score;
            }
        }
        if (best == null && !browser && accepted.stream().anyMatch(this::isWorkbookType)) {
            throw notOffered("What the Accept header asks for, " + accepted + ",", offers);
        }
        return best != null ? best : offers.get(0);
    }

    private boolean isWorkbookType(MediaType type) {
        return workbookTypes.stream().anyMatch(type::equalsTypeAndSubtype);
    }

    /** The quality of the most specific range that covers the type. A wildcard loses a tie against a type named outright. */
    private static double score(MediaType type, List<MediaType> accepted) {
        return accepted.stream()
                .filter(range -> range.includes(type))
                .max(Comparator.comparingInt(range -> range.isConcrete() ? 2 : range.isWildcardType() ? 0 : 1))
                .map(range -> range.getQualityValue() * (range.isConcrete() ? 1 : 0.9999))
                .orElse(0.0);
    }

    private static List<MediaType> accepted(HttpServletRequest request) {
        try {
            return MediaType.parseMediaTypes(Collections.list(request.getHeaders(HttpHeaders.ACCEPT)));
        } catch (InvalidMediaTypeException malformed) {
            return List.of();
        }
    }

    /** Only from the URL: a posted form may well have a field of the same name. */
    private String queryParameter(HttpServletRequest request) {
        String name = config.formatParameter();
        String query = request.getQueryString();
        boolean fromUrl = Set.of("GET", "HEAD").contains(request.getMethod())
                || (query != null && ("&" + query).contains("&" + name + "="));
        return fromUrl ? Objects.toString(request.getParameter(name), "") : "";
    }

    private static String describe(String format) {
        boolean lacksPoi = format.equalsIgnoreCase("xls") && !Xls.isAvailable();
        return "The format \"" + format + "\"" + (lacksPoi ? ", which needs org.apache.poi:poi on the server," : "");
    }

    private static ResponseStatusException notOffered(String what, List<Offer> offers) {
        String reason = what + " is not offered here; ask for "
                + offers.stream().map(Offer::format).collect(Collectors.joining(", ")) + ".";
        // As Spring does for its own 406, since Boot keeps the reason out of the response by default.
        LOG.warn(LogFormatUtils.formatValue(reason, LONGEST_LOG_ENTRY, true));
        return new ResponseStatusException(HttpStatus.NOT_ACCEPTABLE, reason);
    }
}
