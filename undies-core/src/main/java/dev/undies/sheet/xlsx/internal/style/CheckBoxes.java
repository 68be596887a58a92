package dev.undies.sheet.xlsx.internal.style;

import dev.undies.sheet.internal.style.StyleEntry;
import dev.undies.sheet.internal.style.StyleKeys;
import dev.undies.sheet.internal.style.StyleList;
import dev.undies.sheet.xlsx.internal.opc.OpcPackage;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.opc.Relationships;
import java.util.stream.Stream;

/** A check box is a property of a style, which refers to a chain of "bags" in a part of its own. */
public final class CheckBoxes {
    private static final String BAGS = "http://schemas.microsoft.com/office/spreadsheetml/2022/featurepropertybag";
    private static final String PATH = "featurePropertyBag/featurePropertyBag.xml";

    private CheckBoxes() {}

    static void mark(PartXml x) {
        x.element(
                "extLst",
                () -> x.element("ext")
                        .attr("uri", "{C7286773-470A-42A8-94C5-96B5CB345126}")
                        .attr("xmlns:xfpb", BAGS)
                        .with(() -> x.element("xfpb:xfComplement").attr("i", 0)));
    }

    public static void writePart(OpcPackage parts, Relationships workbook, StyleList styles) {
        if (Stream.concat(
                        styles.entries().stream().map(StyleEntry::settings),
                        styles.named().stream().map(StyleKeys.Named::settings))
                .noneMatch(style -> style.is(StyleKeys.CHECK_BOX))) {
            return;
        }
        workbook.add("http://schemas.microsoft.com/office/2022/11/relationships/FeaturePropertyBag", PATH);
        parts.write("xl/" + PATH, "application/vnd.ms-excel.featurepropertybag+xml", x -> {
            x.element("FeaturePropertyBags").attr("xmlns", BAGS).push();
            x.element("bag").attr("type", "Checkbox");
            x.element("bag")
                    .attr("type", "XFControls")
                    .with(() -> x.element("bagId").attr("k", "CellControl").text(0));
            x.element("bag")
                    .attr("type", "XFComplement")
                    .with(() -> x.element("bagId").attr("k", "XFControls").text(1));
            x.element("bag")
                    .attr("type", "XFComplements")
                    .attr("extRef", "XFComplementsMapperExtRef")
                    .with(() -> x.element("a")
                            .attr("k", "MappedFeaturePropertyBags")
                            .with(() -> x.element("bagId", 2)));
        });
    }
}
