package dev.undies.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undies.Action;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Streams XML 1.0 as UTF-8. Each method writes at once; text is escaped unless it is {@link Markup}. Declare namespaces
 * as attributes: {@code x.element("ns:thing").attr("xmlns:ns", uri)}.
 *
 * <p>HTML's rules for scripts and URLs hold in the namespaces of XHTML, SVG and MathML, and under a root called {@code svg}
 * or {@code html}. Elsewhere, only a URL that runs code is replaced, in {@code href} and {@code src}.
 *
 * <p>The stream is never closed. For a {@code Writer} or a file, see {@link dev.undies.output.Outputs}.
 */
public final class Xml extends MarkupBuilder {
    private Xml(OutputStream out, Options options) {
        super(out, options, false);
    }

    /** Returns a builder. Call {@link #finish()} when the document is complete. */
    public static Xml to(OutputStream out) {
        return to(out, Options.DEFAULT);
    }

    /** Returns a builder with these options. Call {@link #finish()} when the document is complete. */
    public static Xml to(OutputStream out, Options options) {
        return new Xml(out, options);
    }

    /** Lets {@code source} write a document, and finishes it unless that throws. */
    public static <X extends Exception> void write(OutputStream out, Action<Xml, X> source) throws X {
        write(out, Options.DEFAULT, source);
    }

    /** Lets {@code source} write a document with these options, and finishes it unless that throws. */
    public static <X extends Exception> void write(OutputStream out, Options options, Action<Xml, X> source) throws X {
        Xml xml = to(out, options);
        source.accept(xml);
        xml.finish();
    }

    /** Returns what {@code source} writes. */
    public static <X extends Exception> String render(Action<Xml, X> source) throws X {
        return render(Options.DEFAULT, source);
    }

    /** Returns what {@code source} writes with these options. */
    public static <X extends Exception> String render(Options options, Action<Xml, X> source) throws X {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        write(bytes, options, source);
        return bytes.toString(UTF_8);
    }

    /**
     * Writes {@code <?xml version="1.0" encoding="UTF-8"?>}. After it, a second root, text outside the root and a late doctype are errors.
     *
     * @throws IllegalStateException if anything was written before
     */
    public void declaration() {
        writer.settle();
        if (writer.out.size() > 0) {
            throw new IllegalStateException("The XML declaration must be the first thing in a document; move it up.");
        }
        writer.suspendIndenting(true);
        writer.content.writeInvisible("The declaration", "<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        writer.suspendIndenting(false);
        writer.outline.declared();
    }

    /**
     * Writes a doctype. Either identifier may be null, but a public one needs a system one.
     *
     * @throws IllegalArgumentException if the name is illegal, or an identifier has a character that it cannot hold
     */
    public void doctype(String root, @Nullable String publicId, @Nullable String systemId) {
        if (publicId != null && (systemId == null || !publicId.matches("[-\\w '()+,./:=?;!*#@$%]*"))) {
            throw new IllegalArgumentException("The public identifier \"" + publicId + "\" needs a system identifier, "
                    + "and may hold only ASCII letters, digits, spaces and -'()+,./:=?;!*#@$_%.");
        }
        if (systemId != null && systemId.contains("\"")) {
            throw new IllegalArgumentException("The system identifier " + systemId + " has a quote; write it as %22.");
        }
        writer.outline.beforeDoctype();
        String kind = publicId != null ? " PUBLIC \"" + publicId + "\"" : " SYSTEM";
        String identifiers = systemId == null ? "" : kind + " \"" + systemId + "\"";
        writer.content.writeInvisible(
                "The doctype", "<!DOCTYPE " + ElementName.xml(root).name() + identifiers + ">");
    }

    /**
     * Writes a processing instruction. A {@code ?>} in the data is taken apart by a space.
     *
     * @throws IllegalArgumentException if the target is no legal name, or is {@code xml}
     */
    public void instruction(String target, String data) {
        if (!NameSyntax.XML.matcher(target).matches() || target.contains(":") || target.equalsIgnoreCase("xml")) {
            throw new IllegalArgumentException("\"" + target + "\" cannot be the target of a processing instruction. "
                    + "Use a name without a colon; for <?xml …?> call declaration().");
        }
        writer.content.writeInvisible(
                "A processing instruction",
                "<?" + target + (data.isEmpty() ? "" : " ") + data.replace("?>", "? >") + "?>");
    }

    /** Writes text as CDATA. It is split wherever one section could not hold it, so a parser reads it back whole. In a script or style it is code, and is trusted as {@link #raw} is. */
    public void cdata(String text) {
        writer.content.writeCdata(text);
    }
}
