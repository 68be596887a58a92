package dev.undies.markup;

import dev.undies.Block;
import dev.undies.KotlinBlock;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An element whose start tag is being streamed. Give it attributes, then one of {@code text}, {@link #with} or {@link
 * #push}; with none of them it stays empty. It can be used only until its content or the next thing begins, after
 * which every method throws {@link IllegalStateException}.
 */
public final class Element extends Attributes<Element> {
    // Every method only forwards: that way the JIT inlines them all, and this handle is never allocated.
    private final MarkupWriter writer;
    private final ElementName name;
    private final int ticket;

    Element(MarkupWriter writer, ElementName name, int ticket) {
        this.writer = writer;
        this.name = name;
        this.ticket = ticket;
    }

    /**
     * Writes the content and ends the element. {@link Markup} is written as it is, and anything else as its escaped text.
     * Null and an empty {@code Optional} write nothing, and a collection writes its items. Numbers never depend on the
     * locale.
     *
     * @throws IllegalStateException if the element is void
     * @throws IllegalArgumentException if it is a script or style, and the content is plain text
     */
    public void text(@Nullable Object content) {
        ElementText.text(writer, name, ticket, content);
    }

    /** Writes several pieces of content, joined, and ends the element. */
    public void text(@Nullable Object @Nullable ... content) {
        ElementText.parts(writer, name, ticket, content);
    }

    /** Writes a whole number and ends the element. */
    public void text(long content) {
        ElementText.text(writer, name, ticket, content);
    }

    /** Writes a number as {@link Double#toString} does, and ends the element. */
    public void text(double content) {
        ElementText.text(writer, name, ticket, content);
    }

    /** Writes a number as {@link Float#toString} does, and ends the element. */
    public void text(float content) {
        ElementText.text(writer, name, ticket, (Object) content);
    }

    /** Writes a character and ends the element. */
    public void text(char content) {
        ElementText.text(writer, name, ticket, (Object) content);
    }

    /**
     * Runs the block at once, and ends the element around what it wrote. If the block throws, the element stays open
     * until something more is written, so a failed document is left unfinished and a caught failure does no harm.
     *
     * @throws IllegalStateException if the block leaves its pushes unbalanced
     */
    public <X extends Exception> void with(Block<X> block) throws X {
        writer.nest(name, ticket, block);
    }

    /** The same for Kotlin. */
    public void with(KotlinBlock block) {
        with((Block<RuntimeException>) block::invoke);
    }

    /** Leaves the element open until the builder's {@code pop()} or {@code finish()}. */
    public void push() {
        writer.push(name, ticket);
    }

    @Override
    Element set(AttributeName attribute, @Nullable Object value) {
        StartTag tag = openTag();
        // The type is nearly always known where this is inlined, and a number then needs no box.
        if (value instanceof String text) {
            if (tag.mayBeConstant(name, attribute)) {
                tag.setConstant(name, attribute, text);
            } else {
                tag.setText(name, attribute, text);
            }
        } else if (value instanceof Integer number) {
            tag.setNumber(name, attribute, number);
        } else if (value instanceof Long number) {
            tag.setNumber(name, attribute, number);
        } else {
            tag.setOther(name, attribute, value);
        }
        return this;
    }

    @Override
    Element set(AttributeName attribute, @Nullable String prefix, long number) {
        openTag().setNumbered(name, attribute, prefix, number);
        return this;
    }

    @Override
    Element setParts(AttributeName attribute, @Nullable Object @Nullable [] parts) {
        if (parts != null && FewParts.are(parts)) {
            openTag().setParts(name, attribute, parts[0], parts[1], FewParts.third(parts), FewParts.fourth(parts));
        } else {
            openTag().setOther(name, attribute, parts);
        }
        return this;
    }

    @Override
    Element setAll(Map<String, ? extends @Nullable Object> attributes) {
        attributes.forEach(this::attr);
        return this;
    }

    @Override
    Element addClasses(@Nullable String names) {
        StartTag tag = openTag();
        if (names != null) {
            tag.addClasses(name, names);
        }
        return this;
    }

    @Override
    Element addClasses(
            @Nullable String first, @Nullable String second, @Nullable String third, @Nullable String fourth) {
        return addClasses(first).addClasses(second).addClasses(third).addClasses(fourth);
    }

    private StartTag openTag() {
        writer.startTag.check(name, ticket);
        return writer.startTag;
    }

    /** Returns the start tag without attributes, for messages. */
    @Override
    public String toString() {
        return name.toString();
    }
}
