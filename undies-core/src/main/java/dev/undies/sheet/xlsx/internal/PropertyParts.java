package dev.undies.sheet.xlsx.internal;

import dev.undies.sheet.internal.backend.BookView;
import dev.undies.sheet.internal.option.BookKeys;
import dev.undies.sheet.internal.option.Key;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.opc.OpcPackage;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.opc.Relationships;
import java.time.Instant;
import java.util.Map;

/** The package's root relationships and the document's properties. */
final class PropertyParts {
    private static final String CUSTOM_FORMAT = "{D5CDD505-2E9C-101B-9397-08002B2CF9AE}";

    private final OpcPackage parts;
    private final Settings properties;

    PropertyParts(OpcPackage parts, BookView book) {
        this.parts = parts;
        properties = book.properties();
    }

    /** {@code x} is the open part of the root relationships. */
    void write(PartXml x) {
        Relationships root = new Relationships(parts);
        root.add("officeDocument", "xl/workbook.xml");
        root.add(Ooxml.BASE + "package/2006/relationships/metadata/core-properties", "docProps/core.xml");
        root.add("extended-properties", "docProps/app.xml");
        if (properties.has(BookKeys.CUSTOM)) {
            root.add("custom-properties", "docProps/custom.xml");
        }
        root.write(x);
        parts.end(x);
        parts.write("docProps/app.xml", OpcPackage.OFFICE + "extended-properties+xml", this::writeApplication);
        parts.write("docProps/core.xml", "application/vnd.openxmlformats-package.core-properties+xml", this::writeCore);
    }

    /** Comes late, so that the fourth entry of the ZIP is always under {@code xl/}. */
    void writeCustom() {
        if (!properties.has(BookKeys.CUSTOM)) {
            return;
        }
        parts.write("docProps/custom.xml", OpcPackage.OFFICE + "custom-properties+xml", x -> {
            x.element("Properties")
                    .attr("xmlns", Ooxml.BASE + "officeDocument/2006/custom-properties")
                    .attr("xmlns:vt", Ooxml.BASE + "officeDocument/2006/docPropsVTypes")
                    .push();
            int id = 2;
            for (Map.Entry<String, Object> property : properties.get(BookKeys.CUSTOM)) {
                Object value = property.getValue();
                String type = value instanceof Double
                        ? "r8"
                        : value instanceof Boolean ? "bool" : value instanceof Instant ? "filetime" : "lpwstr";
                x.element("property")
                        .attr("fmtid", CUSTOM_FORMAT)
                        .attr("pid", id++)
                        .attr("name", property.getKey())
                        .with(() -> x.element("vt:" + type, value.toString()));
            }
        });
    }

    private void writeApplication(PartXml x) {
        x.element("Properties")
                .attr("xmlns", Ooxml.BASE + "officeDocument/2006/extended-properties")
                .push();
        x.element("Application", "Undies");
        text(x, "Manager", BookKeys.MANAGER);
        text(x, "Company", BookKeys.COMPANY);
        text(x, "HyperlinkBase", BookKeys.LINK_BASE);
    }

    private void writeCore(PartXml x) {
        x.element("cp:coreProperties")
                .attr("xmlns:cp", Ooxml.BASE + "package/2006/metadata/core-properties")
                .attr("xmlns:dc", "http://purl.org/dc/elements/1.1/")
                .attr("xmlns:dcterms", "http://purl.org/dc/terms/")
                .attr("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance")
                .push();
        text(x, "dc:title", BookKeys.TITLE);
        text(x, "dc:subject", BookKeys.SUBJECT);
        text(x, "dc:creator", BookKeys.AUTHOR);
        text(x, "cp:keywords", BookKeys.KEYWORDS);
        text(x, "dc:description", BookKeys.DESCRIPTION);
        text(x, "cp:category", BookKeys.CATEGORY);
        text(x, "cp:contentStatus", BookKeys.STATUS);
        if (properties.has(BookKeys.CREATED)) {
            x.element("dcterms:created").attr("xsi:type", "dcterms:W3CDTF").text(properties.get(BookKeys.CREATED));
        }
    }

    private void text(PartXml x, String element, Key<String> key) {
        if (properties.has(key)) {
            x.element(element, properties.get(key));
        }
    }
}
