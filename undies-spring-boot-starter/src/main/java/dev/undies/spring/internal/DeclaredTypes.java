package dev.undies.spring.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;

/** Narrows the offers to what a handler has declared: by {@code produces}, or as an entity's content type. */
final class DeclaredTypes {
    /** Types that say only "a file", and so fit every format. */
    private static final Pattern ANY_FILE =
            Pattern.compile("(application|binary)/(octet-stream|(x-|force-|x-ms)?download)");

    /** By format: other types that applications label it with, and that count if no offer has the type itself. */
    private static final Map<String, Pattern> ALSO_KNOWN_AS = Map.of(
            "xlsx", Pattern.compile(".*excel.*|application/(zip|x?-?xlsx?)"),
            "xmlss", Pattern.compile(".*excel.*|.*[/+]xml"),
            "csv", Pattern.compile(".*(excel|csv|-separated-values)|text/plain"),
            "xls", Pattern.compile(".*excel.*|application/x?-?xls"),
            "xml", Pattern.compile(".*[/+]xml"));

    private DeclaredTypes() {}

    /** @throws IllegalStateException if the declared type fits no offer, which is the application's mistake */
    static List<Offer> narrow(Job job, HttpServletRequest request) {
        List<Offer> offers = job.offers();
        if (request.getAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE) instanceof Set<?> produced) {
            List<Offer> all = offers;
            offers = produced.stream()
                    .flatMap(type -> fitting(all, (MediaType) type).stream())
                    .distinct()
                    .toList();
            if (offers.isEmpty() && isInherited(request)) {
                // A controller that produces JSON may well have one download among its methods.
                offers = all;
            } else if (offers.isEmpty()) {
                throw misfit(job, all, "its mapping produces " + produced);
            }
        }
        MediaType label = job.envelope().headers().getContentType();
        if (label == null) {
            return offers;
        }
        List<Offer> labelled = fitting(offers, label);
        boolean otherCharset = label.getCharset() != null && !label.getCharset().equals(UTF_8);
        if (labelled.isEmpty() || (otherCharset && labelled.get(0).format().equals("csv"))) {
            throw misfit(job, offers, "its response is labelled " + label);
        }
        return labelled;
    }

    private static List<Offer> fitting(List<Offer> offers, MediaType type) {
        List<Offer> exact = offers.stream()
                .filter(offer -> type.includes(offer.mediaType()))
                .toList();
        String name = type.getType() + "/" + type.getSubtype();
        return !exact.isEmpty()
                ? exact
                : offers.stream()
                        .filter(offer -> {
                            Pattern aliases = ALSO_KNOWN_AS.get(offer.format());
                            return ANY_FILE.matcher(name).matches()
                                    || (aliases != null && aliases.matcher(name).matches());
                        })
                        .toList();
    }

    private static boolean isInherited(HttpServletRequest request) {
        return request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) instanceof HandlerMethod method
                && Stream.ofNullable(method.getMethodAnnotation(RequestMapping.class))
                        .allMatch(mapping -> mapping.produces().length == 0);
    }

    private static IllegalStateException misfit(Job job, List<Offer> offers, String declaration) {
        return new IllegalStateException("\"" + job.name() + "\" can be written as "
                + offers.stream().map(Offer::contentType).toList() + ", but " + declaration
                + ". Declare one of those types, or none.");
    }
}
