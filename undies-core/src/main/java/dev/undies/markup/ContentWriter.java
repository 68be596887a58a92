package dev.undies.markup;

import dev.undies.data.internal.format.DateFormats;
import dev.undies.data.internal.format.DisplayFormat;
import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.Output;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes what stands between tags: text, captured markup, comments and their kin. */
final class ContentWriter {
    private static final Pattern DASH_BEFORE_DASH_OR_END = Pattern.compile("-(?=-|\\z)");

    private final MarkupWriter writer;
    private final Output out;
    private final Escaping escaping;
    private final Escaping unescaped;

    private boolean betweenNodes;

    /** Raw markup is looked into only if the stream is {@code live}. */
    ContentWriter(MarkupWriter writer, Escaping escaping, boolean live) {
        betweenNodes = live;
        this.writer = writer;
        this.escaping = escaping;
        out = writer.out;
        unescaped = writer.html ? Escapes.RAW : Escapes.XML_RAW;
    }

    /** False once raw markup may have left a tag or a script open. */
    boolean isBetweenNodes() {
        return betweenNodes;
    }

    /** Writes any content at the current place. */
    void write(@Nullable Object value) {
        writer.settle();
        if (value == null) {
            return;
        }
        if (value instanceof String text) {
            writeText(text);
        } else if (value instanceof Object[] parts) {
            for (Object part : parts) {
                write(part);
            }
        } else if (value instanceof Markup markup) {
            writeMarkup(markup);
        } else if (Parts.isHarmless(value) || (value instanceof LocalDate && writer.code() == null)) {
            writer.beforeText(false);
            out.writeValue(value, escaping);
        } else if (value instanceof Collection<?> items) {
            items.forEach(this::write);
        } else if (value instanceof Optional<?> optional) {
            write(optional.orElse(null));
        } else {
            Parts.checkIsValue(value);
            write(value.toString());
        }
    }

    /** Writes a table's value in its column's format. */
    void writeFormatted(Object plain, @Nullable DisplayFormat format) {
        if (plain instanceof Number || plain instanceof java.time.temporal.Temporal || plain instanceof Duration) {
            writer.beforeText(false);
            DateFormats.show(plain, format, out, escaping);
        } else {
            write(plain);
        }
    }

    /** Writes markup of Undies' own making that shows nothing. */
    void writeInvisible(String what, String markup) {
        writer.beforeInvisible(what);
        out.write(markup, unescaped);
    }

    void writeComment(String text) {
        writeInvisible("A comment", "<!-- ");
        out.write(
                DASH_BEFORE_DASH_OR_END.matcher(text).replaceAll("- "), writer.html ? Escapes.HTML_COMMENT : unescaped);
        out.write(" -->", unescaped);
    }

    void writeCdata(String text) {
        writer.settle();
        refuseInCode();
        writer.beforeText(false);
        // A parser would turn a literal CR into LF, so it stands between two sections.
        String sections = text.replace("]]>", "]]]]><![CDATA[>").replace("\r", "]]>&#13;<![CDATA[");
        out.write("<![CDATA[" + sections + "]]>", unescaped);
    }

    private void writeText(String text) {
        if (!text.isEmpty()) {
            refuseInCode();
            writer.beforeText(text.charAt(0) == '\n' || text.charAt(0) == '\r');
            out.write(text, escaping);
        }
    }

    private void writeMarkup(Markup markup) {
        if (markup instanceof Trusted trusted) {
            ElementName code = writer.code();
            if (trusted.json() && code != null && code.is(ElementName.STYLE)) {
                refuseInCode();
            }
            if (!trusted.text().isEmpty()) {
                writer.beforeText(false);
                out.write(trusted.text(), unescaped);
                betweenNodes = betweenNodes && (code != null || RawMarkup.endsBetweenNodes(trusted.text()));
            }
        } else if (markup instanceof Encoded encoded) {
            if (!writer.html) {
                throw new IllegalArgumentException(
                        "What Html.capture made is HTML, and may not be well-formed XML; build it with Tags.");
            }
            refuseInCode();
            if (encoded.bytes.length > 0) {
                writer.beforeText(encoded.bytes[0] == '\n' || encoded.bytes[0] == '\r');
                out.write(encoded.bytes);
            }
        } else if (markup instanceof Captured captured) {
            replay(captured.tag, captured.content);
        } else {
            replay((Tag) markup, null);
        }
    }

    private void replay(@Nullable Tag tag, @Nullable Object inner) {
        if (tag == null) {
            write(inner);
            return;
        }
        writer.beforeText(false);
        writer.suspendIndenting(true);
        try {
            Element element = tag.replay(writer);
            if (inner != null) {
                element.text(inner);
            }
            writer.settle();
        } finally {
            writer.suspendIndenting(false);
        }
        writer.beforeText(false);
    }

    private void refuseInCode() {
        ElementName code = writer.code();
        if (code != null) {
            throw new IllegalArgumentException(
                    code + " holds code, where escaping cannot make text safe. Wrap your own " + "code in raw(…)"
                            + (code.is(ElementName.SCRIPT) ? ", and pass data as json(…)." : "."));
        }
    }
}
