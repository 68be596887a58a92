package dev.undies.sheet.xlsx.internal.opc;

import dev.undies.markup.Element;
import dev.undies.markup.Xml;
import dev.undies.sheet.internal.option.ThemeColor;
import org.jspecify.annotations.Nullable;

/**
 * Writes a part's XML. Each string, as text or as an attribute's value, is stored the format's way, and a character that
 * is lost is reported. Null writes nothing.
 */
public final class PartXml {
    /** A value that readers do not decode, such as a URL or the id of a VML shape. */
    public record Verbatim(String text) {}

    private final Xml x;
    private final OpcPackage parts;

    PartXml(Xml x, OpcPackage parts) {
        this.x = x;
        this.parts = parts;
    }

    public Tag element(String name) {
        return new Tag(x.element(name));
    }

    public void element(String name, @Nullable Object text) {
        if (text != null) {
            element(name).text(text);
        }
    }

    public void element(String name, Runnable content) {
        element(name).with(content);
    }

    /** Writes an element whose one attribute is {@code val}. */
    public void val(String name, @Nullable Object value) {
        if (value != null) {
            element(name).attr("val", value);
        }
    }

    /** Writes an element with an opaque colour. */
    public void color(String name, @Nullable String color) {
        ThemeColor themed = color == null ? null : ThemeColor.parse(color);
        if (themed != null) {
            needTheme();
            element(name)
                    .attr("theme", themed.index())
                    .attr("tint", themed.lighter() == 0 ? null : themed.lighter() / 100.0);
        } else if (color != null) {
            element(name).attr("rgb", "FF" + color);
        }
    }

    /** Something refers to the theme, so the file must have one. */
    public void needTheme() {
        parts.needsTheme = true;
    }

    /** Writes markup that is known to be well-formed. */
    public void raw(String markup) {
        x.raw(markup);
    }

    /** Reports what this part has no place for. */
    public void leftOut(String things) {
        parts.reporter.leftOut(things);
    }

    public void pop() {
        x.pop();
    }

    /** Moves what is written into the part's buffer, and sends nothing. */
    public void flush() {
        x.flush();
    }

    public void finish() {
        x.finish();
    }

    private @Nullable Object stored(@Nullable Object value) {
        if (value instanceof String text) {
            return parts.reporter.forXml(Ooxml.escape(text));
        } else if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        return value instanceof Verbatim verbatim ? verbatim.text : value;
    }

    /** A start tag. */
    public final class Tag {
        private final Element element;

        private Tag(Element element) {
            this.element = element;
        }

        /** A boolean becomes 1 or 0. */
        public Tag attr(String name, @Nullable Object value) {
            element.attr(name, stored(value));
            return this;
        }

        /** For an attribute that is off by default. */
        public Tag onIf(String name, boolean on) {
            return on ? attr(name, 1) : this;
        }

        /** For an attribute that is on by default. */
        public Tag offIf(String name, boolean off) {
            return off ? attr(name, 0) : this;
        }

        public void text(Object text) {
            element.text(stored(text));
        }

        public void with(Runnable content) {
            element.with(content::run);
        }

        public void push() {
            element.push();
        }
    }
}
