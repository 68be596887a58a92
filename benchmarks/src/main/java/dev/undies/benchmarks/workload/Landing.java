package dev.undies.benchmarks.workload;

import java.util.List;
import java.util.Locale;

/** The static text of the page that is mostly layout. The template files hold the same text, written out. */
public final class Landing {
    public static final List<String> SECTIONS =
            List.of("Orders", "Customers", "Products", "Invoices", "Returns", "Shipping", "Reports", "Settings");
    public static final String BLURB =
            "Find, filter and export everything in this part of the shop, and see what has changed since your last visit.";
    public static final List<String> LINKS = SECTIONS.stream()
            .map(section -> "/" + section.toLowerCase(Locale.ROOT))
            .toList();

    private Landing() {}
}
