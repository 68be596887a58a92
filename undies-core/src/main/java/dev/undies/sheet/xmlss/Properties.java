package dev.undies.sheet.xmlss;

import dev.undies.markup.Xml;
import dev.undies.sheet.internal.backend.AttributeValues;
import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.BookKeys;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** The document's properties. */
final class Properties {
    private static final String OFFICE = "urn:schemas-microsoft-com:office:office";
    private static final String DATA_TYPES = "uuid:C2F41010-65B3-11d1-A29F-00AA00C14882";
    private static final List<Map.Entry<String, Key<?>>> IN_ORDER = List.of(
            Map.entry("Title", BookKeys.TITLE),
            Map.entry("Subject", BookKeys.SUBJECT),
            Map.entry("Author", BookKeys.AUTHOR),
            Map.entry("Keywords", BookKeys.KEYWORDS),
            Map.entry("Description", BookKeys.DESCRIPTION),
            Map.entry("Created", BookKeys.CREATED),
            Map.entry("Category", BookKeys.CATEGORY),
            Map.entry("Manager", BookKeys.MANAGER),
            Map.entry("Company", BookKeys.COMPANY),
            Map.entry("HyperlinkBase", BookKeys.LINK_BASE));

    private final Xml x;
    private final Settings properties;
    private final Reporter reporter;

    Properties(Xml x, BookView book) {
        this.x = x;
        properties = book.properties();
        reporter = book.reporter();
    }

    void write() {
        if (properties.equals(Settings.NONE)) {
            return;
        }
        x.element("DocumentProperties").attr("xmlns", OFFICE).with(() -> {
            for (Map.Entry<String, Key<?>> property : IN_ORDER) {
                if (properties.has(property.getValue())) {
                    x.element(
                            property.getKey(),
                            reporter.forXml(properties.get(property.getValue()).toString()));
                }
            }
        });
        if (properties.has(BookKeys.STATUS)) {
            reporter.leftOut("The statuses of documents");
        }
        if (properties.has(BookKeys.CUSTOM)) {
            x.element("CustomDocumentProperties")
                    .attr("xmlns", OFFICE)
                    .attr("xmlns:dt", DATA_TYPES)
                    .with(() -> properties.get(BookKeys.CUSTOM).forEach(this::writeCustom));
        }
    }

    private void writeCustom(Map.Entry<String, Object> property) {
        Object value = property.getValue();
        if (!(value instanceof String)) {
            // The published schema knows only strings here.
            reporter.leftOut("The types of custom properties");
        }
        String text = String.valueOf(value instanceof Double number ? AttributeValues.compact(number) : value);
        x.element(elementName(property.getKey())).attr("dt:dt", "string").text(reporter.forXml(text));
    }

    /** The name is the element's, so what an XML name cannot hold is spelled {@code _xHHHH_}. */
    private static String elementName(String name) {
        StringBuilder element = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean plain = c < 128 && (Character.isLetter(c) || (Character.isDigit(c) && !element.isEmpty()));
            element.append(
                    plain
                            ? String.valueOf(c)
                            : "_x" + HexFormat.of().withUpperCase().toHexDigits(c) + "_");
        }
        return element.toString();
    }
}
