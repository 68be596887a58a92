package dev.undies.markup;

import dev.undies.Block;
import dev.undies.KotlinBlock;
import dev.undies.markup.Call.Verb;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An element whose start tag is being streamed. Give it attributes, then one of {@code text}, {@link #with} or {@link
 * #push}; with none of them it stays empty. It can be used only until its content or the next thing begins, after
 * which every method throws {@link IllegalStateException}.
 */
public final class Element extends Attributes<Element> {
    // Every method only forwards: that way the JIT inlines them all, and this handle is never allocated.
    private final Player player;
    private final ElementName name;
    private final int ticket;

    Element(Player player, ElementName name, int ticket) {
        this.player = player;
        this.name = name;
        this.ticket = ticket;
    }

    /**
     * Writes the content and ends the element. {@link Markup} is written as it is, and anything else as its escaped
     * text. Null and an empty {@code Optional} write nothing, and a collection writes its items. Numbers never depend
     * on the locale.
     *
     * @throws IllegalStateException if the element is void
     * @throws IllegalArgumentException if it is a script or style, and the content is plain text
     */
    public void text(@Nullable Object content) {
        ending().write(Verb.TEXT, content);
    }

    /** Writes several pieces of content, joined, and ends the element. */
    public void text(@Nullable Object @Nullable ... content) {
        if (content != null && FewParts.are(content)) {
            FewParts.ofText(ending(), name, content[0], content[1], FewParts.third(content), FewParts.fourth(content));
        } else {
            ending().write(Verb.TEXT, (Object) content);
        }
    }

    /** Writes a whole number and ends the element. */
    public void text(long content) {
        ending().write(Verb.TEXT, content);
    }

    /** Writes a number as {@link Double#toString} does, and ends the element. */
    public void text(double content) {
        ending().write(Verb.TEXT, content);
    }

    /** Writes a number as {@link Float#toString} does, and ends the element. */
    public void text(float content) {
        ending().write(Verb.TEXT, (Object) content);
    }

    /** Writes a character and ends the element. */
    public void text(char content) {
        ending().write(Verb.TEXT, (Object) content);
    }

    /**
     * Runs the block at once, and ends the element around what it wrote. If the block throws, the element stays open
     * until something more is written, so a failed document is left unfinished and a caught failure does no harm.
     *
     * @throws IllegalStateException if the block leaves its pushes unbalanced
     */
    public <X extends Exception> void with(Block<X> block) throws X {
        current().nest(block);
    }

    /** The same for Kotlin. */
    public void with(KotlinBlock block) {
        with((Block<RuntimeException>) block::invoke);
    }

    /** Leaves the element open until the builder's {@code pop()} or {@code finish()}. */
    public void push() {
        current().push();
    }

    @Override
    Element set(AttributeName attribute, @Nullable Object value) {
        player.checking(name, ticket);
        if (!(attribute.holdsUrl() && value instanceof String url)) {
            player.write(attribute, value);
        } else if (!player.follows(attribute, url)) {
            player.writeUrl(attribute, url);
        }
        return this;
    }

    @Override
    Element set(AttributeName attribute, @Nullable String prefix, long number) {
        FewParts.numbered(current(), attribute, prefix, number);
        return this;
    }

    @Override
    Element setParts(AttributeName attribute, @Nullable Object @Nullable [] parts) {
        if (parts != null && FewParts.are(parts)) {
            FewParts.ofAttribute(
                    current(), attribute, parts[0], parts[1], FewParts.third(parts), FewParts.fourth(parts));
        } else {
            current().write(attribute, (Object) parts);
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
        player.checking(name, ticket);
        if (names != null) {
            player.write(Verb.CLASSES, names);
        }
        return this;
    }

    @Override
    Element addClasses(
            @Nullable String first, @Nullable String second, @Nullable String third, @Nullable String fourth) {
        return addClasses(first).addClasses(second).addClasses(third).addClasses(fourth);
    }

    private Player current() {
        return player.checking(name, ticket);
    }

    private Player ending() {
        return current().afterTag();
    }

    /** Returns the start tag without attributes, for messages. */
    @Override
    public String toString() {
        return name.toString();
    }
}
