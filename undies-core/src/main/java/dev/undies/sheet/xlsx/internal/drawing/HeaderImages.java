package dev.undies.sheet.xlsx.internal.drawing;

import static java.util.Objects.requireNonNullElse;

import dev.undies.sheet.internal.drawing.Frame;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.page.PageKeys;
import dev.undies.sheet.xlsx.internal.opc.OpcPackage;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import dev.undies.sheet.xlsx.internal.opc.Relationships;
import java.util.Map;
import java.util.TreeMap;

/** The images of a sheet's printed header and footer. */
public final class HeaderImages {
    private static final int PICTURE = 75;

    private HeaderImages() {}

    /** Refers to their part from the sheet's, if there are any, and returns what writes it once that has ended. */
    public static Runnable referFrom(PartXml x, Relationships ofSheet, Settings page, OpcPackage parts, Media media) {
        Map<String, PageKeys.HeaderImage> images = new TreeMap<>();
        page.get(PageKeys.HEADER_IMAGES)
                .forEach((section, image) -> images.put(PageKeys.letterOf(section) + "H", image));
        page.get(PageKeys.FOOTER_IMAGES)
                .forEach((section, image) -> images.put(PageKeys.letterOf(section) + "F", image));
        if (images.isEmpty()) {
            return () -> {};
        }
        String path = Vml.nextPath(parts);
        x.element("legacyDrawingHF").attr("r:id", ofSheet.add("vmlDrawing", "../" + path));
        return () -> {
            Relationships relationships = new Relationships(parts);
            Vml.write(parts, path, images.size(), (vml, ids) -> {
                PartXml.Verbatim type = Vml.declareType(vml, PICTURE);
                images.forEach((place, image) -> vml.element("v:shape")
                        .attr("id", place)
                        .attr("o:spid", ids.get())
                        .attr("type", type)
                        .attr("style", Vml.size(Frame.of(image.width(), image.height())))
                        .attr("filled", "f")
                        .attr("stroked", "f")
                        .with(() -> vml.element("v:imagedata")
                                .attr("o:relid", relationships.add("image", media.pathOf(image.picture())))
                                .attr("o:title", requireNonNullElse(image.altText(), ""))));
            });
            relationships.writeFor("xl/" + path);
        };
    }
}
