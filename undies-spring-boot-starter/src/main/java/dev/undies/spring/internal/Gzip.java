package dev.undies.spring.internal;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.util.MimeType;

/**
 * Which responses Undies compresses.
 *
 * @param downloads whether XMLSS and CSV are; XLSX is compressed already, and XLS is left to the server
 * @param markupTypes the content types of the HTML, XML and text that is
 * @param leastMarkup the size in bytes below which such a document is not
 */
public record Gzip(boolean downloads, List<MimeType> markupTypes, int leastMarkup) {
    private static final Pattern REFUSED = Pattern.compile("\\s*q\\s*=\\s*0(\\.0*)?\\s*", Pattern.CASE_INSENSITIVE);

    boolean covers(Offer offer) {
        if (offer.isWorkbook()) {
            return downloads
                    && (offer.format().equals("xmlss") || offer.format().equals("csv"));
        }
        return !markupTypes.isEmpty()
                && markupTypes.stream().anyMatch(type -> type.includes(MimeType.valueOf(offer.contentType())));
    }

    boolean isWorthIt(Offer offer, int size) {
        return offer.isWorkbook() || size >= leastMarkup;
    }

    /** What the client says of gzip by name counts for more than what it says of "*". */
    static boolean isAccepted(HttpServletRequest request) {
        boolean byWildcard = false;
        for (String header : Collections.list(request.getHeaders(HttpHeaders.ACCEPT_ENCODING))) {
            for (String item : header.split(",", -1)) {
                String[] parts = item.split(";", 2);
                String coding = parts[0].strip();
                boolean wanted = parts.length == 1 || !REFUSED.matcher(parts[1]).matches();
                if (coding.equalsIgnoreCase("gzip") || coding.equalsIgnoreCase("x-gzip")) {
                    return wanted;
                }
                byWildcard |= coding.equals("*") && wanted;
            }
        }
        return byWildcard;
    }
}
