package dev.undies.sheet.xlsx.internal;

import dev.undies.sheet.internal.cell.CellDetails;
import dev.undies.sheet.xlsx.internal.drawing.Media;
import dev.undies.sheet.xlsx.internal.opc.Ooxml;
import dev.undies.sheet.xlsx.internal.opc.OpcPackage;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.opc.Relationships;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pictures that stand in cells. Each such cell refers to a "rich value", which refers to the image. */
final class CellImages {
    static final String RICH_DATA = "http://schemas.microsoft.com/office/spreadsheetml/2017/richdata";

    private static final String RELATIONSHIP = "http://schemas.microsoft.com/office/2017/06/relationships/";

    /** What Excel stores for a picture that a user has placed in a cell. */
    private static final int PLACED_BY_HAND = 5;

    private record Value(int image, @Nullable String altText) {}

    private final Media media;
    private final Map<String, Integer> images = new LinkedHashMap<>();
    private final Map<Value, Integer> values = new LinkedHashMap<>();

    CellImages(Media media) {
        this.media = media;
    }

    /** Counts from 1. */
    int indexOf(CellDetails.Embedded embedded) {
        int image = images.computeIfAbsent(media.pathOf(embedded.picture()), added -> images.size());
        return values.computeIfAbsent(new Value(image, embedded.altText()), added -> values.size() + 1);
    }

    int count() {
        return values.size();
    }

    void write(OpcPackage parts, Relationships workbook) {
        workbook.add(
                "http://schemas.microsoft.com/office/2022/10/relationships/richValueRel", "richData/richValueRel.xml");
        workbook.add(RELATIONSHIP + "rdRichValue", "richData/rdrichvalue.xml");
        workbook.add(RELATIONSHIP + "rdRichValueStructure", "richData/rdrichvaluestructure.xml");
        workbook.add(RELATIONSHIP + "rdRichValueTypes", "richData/rdRichValueTypes.xml");
        Relationships relationships = new Relationships(parts);
        write(
                parts,
                "richValueRel",
                x -> x.element("richValueRels")
                        .attr("xmlns", "http://schemas.microsoft.com/office/spreadsheetml/2022/richvaluerel")
                        .attr("xmlns:r", Ooxml.RELATIONSHIPS)
                        .with(() -> images.keySet()
                                .forEach(path -> x.element("rel").attr("r:id", relationships.add("image", path)))));
        relationships.writeFor("xl/richData/richValueRel.xml");
        write(
                parts,
                "rdrichvalue",
                x -> x.element("rvData")
                        .attr("xmlns", RICH_DATA)
                        .attr("count", count())
                        .with(() -> values.keySet()
                                .forEach(value -> x.element("rv")
                                        .attr("s", value.altText != null)
                                        .with(() -> {
                                            x.element("v", value.image);
                                            x.element("v", PLACED_BY_HAND);
                                            x.element("v", value.altText);
                                        }))));
        write(parts, "rdrichvaluestructure", CellImages::writeStructures);
        write(parts, "rdRichValueTypes", CellImages::writeTypes);
    }

    private static void write(OpcPackage parts, String name, Consumer<PartXml> content) {
        parts.write(
                "xl/richData/" + name + ".xml",
                "application/vnd.ms-excel." + name.toLowerCase(Locale.ROOT) + "+xml",
                content);
    }

    private static void writeStructures(PartXml x) {
        x.element("rvStructures").attr("xmlns", RICH_DATA).attr("count", 2).push();
        Stream.of(false, true)
                .forEach(withText -> x.element("s").attr("t", "_localImage").with(() -> {
                    x.element("k").attr("n", "_rvRel:LocalImageIdentifier").attr("t", "i");
                    x.element("k").attr("n", "CalcOrigin").attr("t", "i");
                    if (withText) {
                        x.element("k").attr("n", "Text").attr("t", "s");
                    }
                }));
    }

    private static void writeTypes(PartXml x) {
        x.element("rvTypesInfo").attr("xmlns", RICH_DATA + "2").push();
        x.element(
                "global",
                () -> x.element(
                        "keyFlags",
                        () -> Stream.of(
                                        "Self",
                                        "DisplayString",
                                        "Flags",
                                        "Format",
                                        "SubLabel",
                                        "Attribution",
                                        "Icon",
                                        "Display",
                                        "CanonicalPropertyNames",
                                        "ClassificationId")
                                .forEach(key -> x.element("key")
                                        .attr("name", "_" + key)
                                        .with(() -> {
                                            if (key.equals("Self")) {
                                                x.element("flag")
                                                        .attr("name", "ExcludeFromFile")
                                                        .attr("value", 1);
                                            }
                                            x.element("flag")
                                                    .attr("name", "ExcludeFromCalcComparison")
                                                    .attr("value", 1);
                                        }))));
    }
}
