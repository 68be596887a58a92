package dev.undies.sheet.xlsx.internal;

import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.opc.OpcPackage;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.opc.Relationships;
import java.util.stream.Stream;

/** The part that marks a formula as one that spills. Without the mark, Excel shows only its first value. */
final class DynamicArrays {
    private static final String TYPE = "XLDAPR";

    private DynamicArrays() {}

    static void write(OpcPackage parts, Relationships workbook) {
        workbook.add("sheetMetadata", "metadata.xml");
        parts.write("xl/metadata.xml", OpcPackage.SPREADSHEET + "sheetMetadata+xml", x -> {
            x.element("metadata")
                    .attr("xmlns", Ooxml.MAIN)
                    .attr("xmlns:xda", "http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray")
                    .push();
            x.element("metadataTypes").attr("count", 1).with(() -> {
                PartXml.Tag type = x.element("metadataType").attr("name", TYPE).attr("minSupportedVersion", 120_000);
                Stream.of(
                                "copy",
                                "pasteAll",
                                "pasteValues",
                                "merge",
                                "splitFirst",
                                "rowColShift",
                                "clearFormats",
                                "clearComments",
                                "assign",
                                "coerce",
                                "cellMeta")
                        .forEach(behaviour -> type.attr(behaviour, 1));
            });
            x.element("futureMetadata")
                    .attr("name", TYPE)
                    .attr("count", 1)
                    .with(() -> x.element(
                            "bk",
                            () -> x.element(
                                    "extLst",
                                    () -> x.element("ext")
                                            .attr("uri", "{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}")
                                            .with(() -> x.element("xda:dynamicArrayProperties")
                                                    .attr("fDynamic", 1)
                                                    .attr("fCollapsed", 0)))));
            x.element("cellMetadata")
                    .attr("count", 1)
                    .with(() ->
                            x.element("bk", () -> x.element("rc").attr("t", 1).attr("v", 0)));
        });
    }
}
