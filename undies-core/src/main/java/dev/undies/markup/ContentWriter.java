package dev.undies.markup;

import static java.util.Objects.requireNonNull;

import dev.undies.data.internal.format.DisplayFormat;
import dev.undies.data.internal.format.LocalFormats;
import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.Output;
import java.time.Duration;
import java.time.LocalDate;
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
        unescaped = Escapes.raw(writer.html);
    }

    /** False once raw markup may have left a tag or a script open. */
    boolean isBetweenNodes() {
        return betweenNodes;
    }

    /** Writes any content at the current place. */
    void write(@Nullable Object value) {
        writer.settle();
        if (value instanceof Object[] parts) {
            for (Object part : parts) {
                writePart(part);
            }
        } else {
            writePart(value);
        }
    }

    private void writePart(@Nullable Object part) {
        if (part == null) {
            return;
        }
        if (Values.isFixed(part) && !(part instanceof Captured text && text.tag == null)) {
            writePiece(part);
        } else {
            Pieces.eachUncaptured(part, this::writePiece);
        }
    }

    private void writePiece(Object piece) {
        if (piece instanceof String text) {
            writeText(text);
        } else if (Values.isHarmless(piece) || (piece instanceof LocalDate && writer.code() == null)) {
            checkPlace(piece);
            writer.beforeText(false);
            out.writeValue(piece, escaping);
        } else if (!(piece instanceof Markup markup)) {
            writeText(Values.textOf(piece));
        } else if (!Pieces.isGap(markup)) {
            writeMarkup(markup);
        }
    }

    /** Writes a table's value in its column's format. */
    void writeFormatted(Object plain, @Nullable DisplayFormat format, LocalFormats local) {
        if (plain instanceof Number || plain instanceof java.time.temporal.Temporal || plain instanceof Duration) {
            if (!writer.player.deck.reachesContent()) {
                writer.beforeText(false);
            }
            local.show(plain, format, out, escaping);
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
        checkPlace("<![CDATA[" + text.substring(0, Math.min(text.length(), 40)));
        writer.beforeText(false);
        // A parser would turn a literal CR into LF, so it stands between two sections.
        String sections = text.replace("]]>", "]]]]><![CDATA[>").replace("\r", "]]>&#13;<![CDATA[");
        out.write("<![CDATA[" + sections + "]]>", unescaped);
    }

    private void writeText(String text) {
        if (!text.isEmpty()) {
            refuseInCode();
            checkPlace(text);
            writer.beforeText(text.charAt(0) == '\n' || text.charAt(0) == '\r');
            out.write(text, escaping);
        }
    }

    private void writeMarkup(Markup markup) {
        if (markup instanceof Trusted trusted) {
            writeTrusted(trusted);
        } else if (markup instanceof Encoded encoded) {
            if (!writer.html) {
                throw new IllegalArgumentException(
                        "What Html.capture made is HTML, and may not be well-formed XML; build it with Tags.");
            }
            refuseInCode();
            if (encoded.holdsScript && writer.isInside(ElementName.SCRIPT, 0)) {
                throw new IllegalArgumentException(
                        "Captured HTML with a <script> cannot stand inside another. Use a <template>.");
            }
            if (encoded.bytes.length > 0) {
                writer.beforeText(encoded.bytes[0] == '\n' || encoded.bytes[0] == '\r');
                out.write(encoded.bytes);
            }
        } else if (markup instanceof Captured captured) {
            replay(requireNonNull(captured.tag), captured.content);
        } else {
            replay((Tag) markup, null);
        }
    }

    private void writeTrusted(Trusted trusted) {
        ElementName code = writer.code();
        if (trusted.json() && code != null && code.is(ElementName.STYLE)) {
            refuseInCode();
        }
        String text = code != null && writer.startTag.scriptType() == ScriptType.CODE ? trusted.code() : trusted.text();
        if (trusted.json()) {
            checkPlace(text);
        } else if (!writer.html && writer.depth() == 0) {
            writer.outline.beforeRaw(text);
        }
        if (!text.isEmpty()) {
            writer.beforeText(false);
            out.write(text, unescaped);
            betweenNodes = betweenNodes && (code != null || RawMarkup.endsBetweenNodes(text));
        }
    }

    private void checkPlace(Object text) {
        if (!writer.html && writer.depth() == 0) {
            writer.outline.beforeText(text.toString());
        }
    }

    private void replay(Tag tag, @Nullable Object inner) {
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
