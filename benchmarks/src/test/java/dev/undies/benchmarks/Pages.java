package dev.undies.benchmarks;

import java.util.List;
import org.jsoup.Jsoup;

/** Reduces a page to what a browser makes of it. */
public final class Pages {
    private Pages() {}

    public static List<String> elements(String html) {
        return Jsoup.parse(html).getAllElements().stream()
                .map(element -> element.parents().size() + " " + element.tagName() + " "
                        + element.attributes().asList().stream()
                                .map(Object::toString)
                                .sorted()
                                .toList() + " "
                        + element.ownText().replaceFirst("^0\\.0$", "0"))
                .toList();
    }
}
