package dev.undies.sheet.internal.style;

import dev.undies.sheet.internal.option.Checks;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the colours and fonts of a theme's XML. */
public final class ThemeFile {
    private ThemeFile() {}

    public static ThemeSpec read(String xml) {
        Map<String, String> found = new HashMap<>();
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
            for (String previous = ""; reader.hasNext(); ) {
                if (reader.next() == XMLStreamConstants.START_ELEMENT) {
                    String key = previous;
                    Stream.of("lastClr", "val", "typeface")
                            .map(name -> reader.getAttributeValue(null, name))
                            .filter(Objects::nonNull)
                            .forEach(value -> found.putIfAbsent(key, value));
                    previous = reader.getLocalName();
                }
            }
        } catch (XMLStreamException e) {
            throw new IllegalArgumentException(
                    "The theme is no well-formed XML; pass the file xl/theme/theme1.xml of a workbook. "
                            + e.getMessage(),
                    e);
        }
        return new ThemeSpec(
                ThemeSpec.SLOTS.stream()
                        .map(slot -> Checks.color("#" + part(found, slot)))
                        .toList(),
                part(found, "majorFont"),
                part(found, "minorFont"),
                xml);
    }

    private static String part(Map<String, String> found, String name) {
        String value = found.get(name);
        if (value == null) {
            throw new IllegalArgumentException(
                    "The theme has no " + name + "; pass the file xl/theme/theme1.xml of a workbook.");
        }
        return value;
    }
}
