package dev.undies.sheet.xlsx.internal.opc;

import dev.undies.markup.Options;
import dev.undies.markup.Xml;
import dev.undies.output.internal.Output;
import dev.undies.sheet.internal.backend.XmlBridge;
import dev.undies.sheet.internal.notice.Reporter;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The parts of the package, written one after the other, and their content types, written last. */
public final class OpcPackage {
    public static final String OFFICE = "application/vnd.openxmlformats-officedocument.";
    public static final String SPREADSHEET = OFFICE + "spreadsheetml.";

    /** The buffer of the open part. */
    public final Output out;

    /** Where what belongs to the open sheet waits for its end. */
    public final Overflow overflow = new Overflow();

    final Reporter reporter;
    boolean needsTheme;

    private final ZipWriter zip;
    private final Map<String, String> typeByPart = new LinkedHashMap<>();
    private final Map<String, String> typeByExtension = new TreeMap<>(
            Map.of("rels", "application/vnd.openxmlformats-package.relationships+xml", "xml", "application/xml"));
    private final Map<String, Integer> counters = new HashMap<>();

    public OpcPackage(ZipWriter zip, Reporter reporter) {
        this.reporter = reporter;
        this.zip = zip;
        out = new Output(zip);
    }

    /** Counts the parts of one kind, from 1. */
    public int next(String kind) {
        return counters.merge(kind, 1, Integer::sum);
    }

    public void declareExtension(String extension, String contentType) {
        typeByExtension.put(extension, contentType);
    }

    /** Opens an XML part. Its content type is null if its extension says it. */
    public PartXml start(String name, @Nullable String contentType) {
        if (contentType != null) {
            typeByPart.put(name, contentType);
        }
        out.exclusively(() -> zip.startEntry(name));
        Xml x = XmlBridge.on(out, Options.DEFAULT);
        // Excel reads comment shapes with an old parser, and writes them without a declaration itself.
        if (!name.endsWith(".vml")) {
            x.declaration();
        }
        return new PartXml(x, this);
    }

    public void end(PartXml x) {
        x.finish();
        out.drain();
    }

    public void write(String name, @Nullable String contentType, Consumer<PartXml> content) {
        PartXml x = start(name, contentType);
        content.accept(x);
        end(x);
    }

    public void write(String name, Spool.Reader content, int length) {
        out.exclusively(() -> zip.startEntry(name));
        content.copy(length, out);
        out.drain();
    }

    public void write(String name, String contentType, byte[] content) {
        typeByPart.put(name, contentType);
        out.exclusively(() -> zip.startEntry(name));
        out.write(content);
        out.drain();
    }

    public boolean needsTheme() {
        return needsTheme;
    }

    /** For XML that is not the open part's. */
    public PartXml xmlTo(OutputStream stream) {
        return new PartXml(Xml.to(stream), this);
    }

    public boolean isPartNearlyFull() {
        return zip.isEntryNearlyFull();
    }

    public void finish() {
        write(
                "[Content_Types].xml",
                null,
                x -> x.element("Types")
                        .attr("xmlns", Ooxml.BASE + "package/2006/content-types")
                        .with(() -> {
                            typeByExtension.forEach((extension, type) -> x.element("Default")
                                    .attr("Extension", extension)
                                    .attr("ContentType", type));
                            typeByPart.forEach((part, type) -> x.element("Override")
                                    .attr("PartName", "/" + part)
                                    .attr("ContentType", type));
                        }));
        out.exclusively(zip::finish);
    }

    public void release() {
        overflow.clear();
        out.release();
        zip.release();
    }
}
