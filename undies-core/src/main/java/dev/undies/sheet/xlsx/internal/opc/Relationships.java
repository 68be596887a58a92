package dev.undies.sheet.xlsx.internal.opc;

import static java.util.Objects.requireNonNullElse;

import dev.undies.sheet.internal.cell.CellDetails;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one part refers to. */
public final class Relationships {
    private record Target(String type, String path) {}

    private final OpcPackage parts;
    private final Map<Target, String> ids = new HashMap<>();
    private final SpooledElements elements;

    public Relationships(OpcPackage parts) {
        this.parts = parts;
        elements = new SpooledElements(parts);
    }

    /** Refers to a part, by a path relative to this one, and returns the id. A short type is one of the usual family. */
    public String add(String type, String path) {
        return ids.computeIfAbsent(
                new Target(type, path),
                added -> write(type.contains("/") ? type : Ooxml.RELATIONSHIPS + "/" + type, path, null));
    }

    /** For a drawing, whose link has no attribute for a place. */
    public String addLink(CellDetails.Link link) {
        String place = link.location() == null
                ? ""
                : "#"
                        + link.location()
                                .replace("%", link.url() == null ? "%25" : "%")
                                .replace(" ", "%20");
        return write(
                Ooxml.RELATIONSHIPS + "/hyperlink",
                requireNonNullElse(link.url(), "") + place,
                link.url() == null ? null : "External");
    }

    public String addLink(String url) {
        return write(Ooxml.RELATIONSHIPS + "/hyperlink", url, "External");
    }

    /** Writes them for the part with this name, if there are any. */
    public void writeFor(String owner) {
        if (elements.count() > 0) {
            int slash = owner.lastIndexOf('/') + 1;
            parts.write(owner.substring(0, slash) + "_rels/" + owner.substring(slash) + ".rels", null, this::write);
        }
    }

    public void write(PartXml x) {
        x.element("Relationships")
                .attr("xmlns", Ooxml.BASE + "package/2006/relationships")
                .with(() -> elements.copyTo(x));
    }

    private String write(String type, String target, @Nullable String mode) {
        String id = "rId" + (elements.count() + 1);
        elements.add()
                .element("Relationship")
                .attr("Id", id)
                .attr("Type", type)
                .attr("Target", new PartXml.Verbatim(target))
                .attr("TargetMode", mode);
        return id;
    }
}
