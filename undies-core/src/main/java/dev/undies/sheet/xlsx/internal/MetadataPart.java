package dev.undies.sheet.xlsx.internal;

import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.opc.OpcPackage;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.opc.Relationships;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The part that marks a formula as one that spills, and ties cells to their pictures. */
final class MetadataPart {
    private static final String SPILLS = "XLDAPR";
    private static final String RICH_VALUE = "XLRICHVALUE";

    private MetadataPart() {}

    static void write(OpcPackage parts, Relationships workbook, boolean spills, int pictures) {
        List<String> types = Stream.of(spills ? SPILLS : "", pictures > 0 ? RICH_VALUE : "")
                .filter(type -> !type.isEmpty())
                .toList();
        if (types.isEmpty()) {
            return;
        }
        workbook.add("sheetMetadata", "metadata.xml");
        parts.write("xl/metadata.xml", OpcPackage.SPREADSHEET + "sheetMetadata+xml", x -> {
            x.element("metadata")
                    .attr("xmlns", Ooxml.MAIN)
                    .attr("xmlns:xlrd", pictures > 0 ? CellImages.RICH_DATA : null)
                    .attr(
                            "xmlns:xda",
                            spills ? "http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray" : null)
                    .push();
            x.element("metadataTypes")
                    .attr("count", types.size())
                    .with(() -> types.forEach(type -> writeType(x, type)));
            writeExtensions(
                    x,
                    SPILLS,
                    spills ? 1 : 0,
                    "{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}",
                    i -> x.element("xda:dynamicArrayProperties")
                            .attr("fDynamic", 1)
                            .attr("fCollapsed", 0));
            writeExtensions(
                    x,
                    RICH_VALUE,
                    pictures,
                    "{3e2802c4-a4d2-4d8b-9148-e3be6c30e623}",
                    i -> x.element("xlrd:rvb").attr("i", i));
            writeRecords(x, "cellMetadata", 1, spills ? 1 : 0);
            writeRecords(x, "valueMetadata", types.size(), pictures);
        });
    }

    private static void writeType(PartXml x, String name) {
        PartXml.Tag type = x.element("metadataType").attr("name", name).attr("minSupportedVersion", 120_000);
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
                        "coerce")
                .forEach(behaviour -> type.attr(behaviour, 1));
        type.onIf("cellMeta", name.equals(SPILLS));
    }

    private static void writeExtensions(PartXml x, String type, int count, String uri, IntConsumer content) {
        if (count > 0) {
            x.element("futureMetadata")
                    .attr("name", type)
                    .attr("count", count)
                    .with(() -> IntStream.range(0, count)
                            .forEach(i -> x.element(
                                    "bk",
                                    () -> x.element(
                                            "extLst",
                                            () -> x.element("ext")
                                                    .attr("uri", uri)
                                                    .with(() -> content.accept(i))))));
        }
    }

    private static void writeRecords(PartXml x, String element, int type, int count) {
        if (count > 0) {
            x.element(element)
                    .attr("count", count)
                    .with(() -> IntStream.range(0, count)
                            .forEach(i -> x.element(
                                    "bk", () -> x.element("rc").attr("t", type).attr("v", i))));
        }
    }
}
