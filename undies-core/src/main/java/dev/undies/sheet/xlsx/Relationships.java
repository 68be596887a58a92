package dev.undies.sheet.xlsx;

import dev.undies.markup.Xml;
import java.util.LinkedHashMap;
import java.util.Map;

/** What one part refers to. */
final class Relationships {
    private record Target(String type, String target, boolean external) {}

    private final Map<Target, String> ids = new LinkedHashMap<>();

    /** Refers to a part, by a path relative to this one, and returns the id. A short type is one of the usual family. */
    String add(String type, String path) {
        return idOf(new Target(type.contains("/") ? type : Ooxml.RELATIONSHIPS + "/" + type, path, false));
    }

    String addLink(String url) {
        return idOf(new Target(Ooxml.RELATIONSHIPS + "/hyperlink", url, true));
    }

    /** Writes them for the part with this name, if there are any. */
    void write(Parts parts, String owner) {
        if (ids.isEmpty()) {
            return;
        }
        int slash = owner.lastIndexOf('/') + 1;
        parts.write(owner.substring(0, slash) + "_rels/" + owner.substring(slash) + ".rels", null, this::write);
    }

    void write(Xml x) {
        x.element("Relationships")
                .attr("xmlns", Ooxml.BASE + "package/2006/relationships")
                .with(() -> ids.forEach((target, id) -> x.element("Relationship")
                        .attr("Id", id)
                        .attr("Type", target.type)
                        .attr("Target", target.target)
                        .attr("TargetMode", target.external ? "External" : null)));
    }

    private String idOf(Target target) {
        return ids.computeIfAbsent(target, added -> "rId" + (ids.size() + 1));
    }
}
