package dev.undies.sheet.xlsx;

import dev.undies.markup.Options;
import dev.undies.markup.Xml;
import dev.undies.output.internal.Output;
import dev.undies.sheet.internal.backend.XmlBridge;
import dev.undies.sheet.xlsx.internal.Overflow;
import dev.undies.sheet.xlsx.internal.Spool;
import dev.undies.sheet.xlsx.internal.ZipWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The parts of the package, written one after the other, and their content types, written last. */
final class Parts {
    static final String OFFICE = "application/vnd.openxmlformats-officedocument.";
    static final String SPREADSHEET = OFFICE + "spreadsheetml.";

    /** The buffer of the open part. */
    final Output out;

    /** Where what belongs to the open sheet waits for its end. */
    final Overflow overflow = new Overflow();

    private final ZipWriter zip;
    private final Map<String, String> typeByPart = new LinkedHashMap<>();
    private final Map<String, String> typeByExtension = new TreeMap<>(
            Map.of("rels", "application/vnd.openxmlformats-package.relationships+xml", "xml", "application/xml"));
    private final Map<String, Integer> counters = new HashMap<>();

    Parts(ZipWriter zip) {
        this.zip = zip;
        out = new Output(zip);
    }

    /** Counts the parts of one kind, from 1. */
    int next(String kind) {
        return counters.merge(kind, 1, Integer::sum);
    }

    void declareExtension(String extension, String contentType) {
        typeByExtension.put(extension, contentType);
    }

    /** Opens an XML part. Its content type is null if its extension says it. */
    Xml start(String name, @Nullable String contentType) {
        if (contentType != null) {
            typeByPart.put(name, contentType);
        }
        out.exclusively(() -> zip.startEntry(name));
        Xml x = XmlBridge.on(out, Options.DEFAULT);
        // Excel reads comment shapes with an old parser, and writes them without a declaration itself.
        if (!name.endsWith(".vml")) {
            x.declaration();
        }
        return x;
    }

    void end(Xml x) {
        x.finish();
        out.drain();
    }

    void write(String name, @Nullable String contentType, Consumer<Xml> content) {
        Xml x = start(name, contentType);
        content.accept(x);
        end(x);
    }

    void write(String name, Spool.Reader content, int length) {
        out.exclusively(() -> zip.startEntry(name));
        content.copy(length, out);
        out.drain();
    }

    boolean isPartNearlyFull() {
        return zip.isEntryNearlyFull();
    }

    void finish() {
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
                                    .attr("PartName", "/", part)
                                    .attr("ContentType", type));
                        }));
        out.exclusively(zip::finish);
    }

    void release() {
        overflow.clear();
        out.release();
        zip.release();
    }
}
