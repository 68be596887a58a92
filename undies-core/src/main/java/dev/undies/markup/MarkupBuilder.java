package dev.undies.markup;

import static java.util.Objects.requireNonNull;

import dev.undies.Action;
import dev.undies.Block;
import dev.undies.KotlinBlock;
import dev.undies.data.Rows;
import dev.undies.markup.Call.Verb;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** What {@link Html} and {@link Xml} share. A builder belongs to one render on one thread. */
public abstract sealed class MarkupBuilder permits HtmlElements, Xml {
    final MarkupWriter writer;
    final Player player;
    final Options options;

    private final Pacer pacer;
    private final @Nullable Fragments fragments;
    private @Nullable ValueFormatter formatter;

    MarkupBuilder(OutputStream stream, Options options, boolean html) {
        this.options = requireNonNull(options, "options");
        writer = new MarkupWriter(stream, options, html);
        player = writer.player;
        pacer = new Pacer(stream, writer.out, options, writer::settleUnlessFailed, "<!---->", writer::mark);
        String fragment = options.values.fragment;
        fragments = fragment == null ? null : new Fragments(writer, fragment);
    }

    /**
     * Starts an element of any name: {@code my-widget}, {@code linearGradient}, {@code ns:thing}.
     *
     * @throws IllegalArgumentException if the name is illegal
     */
    public final Element element(String name) {
        return start(writer.name(name));
    }

    /** Writes an element of any name with this content, as {@link Element#text(Object)} does. */
    public final void element(String name, @Nullable Object @Nullable ... content) {
        element(name).text(content != null && content.length == 1 ? content[0] : content);
    }

    /** Writes an element of any name around what the block writes. */
    public final <X extends Exception> void element(String name, Block<X> block) throws X {
        element(name).with(block);
    }

    /** The same for Kotlin. */
    public final void element(String name, KotlinBlock block) {
        element(name, (Block<RuntimeException>) block::invoke);
    }

    /** Writes content at the current place, under the rules of {@link Element#text(Object)}. */
    public final void text(@Nullable Object content) {
        player.afterTag().write(Verb.CONTENT, content);
    }

    /** Writes several pieces of content, joined. */
    public final void text(@Nullable Object @Nullable ... content) {
        if (content != null && FewParts.are(content)) {
            Parts.ofContent(
                    player.afterTag(), content[0], content[1], FewParts.third(content), FewParts.fourth(content));
        } else {
            writer.content.write(content);
        }
    }

    /**
     * Returns a value as a table would show it: converted, in the options' time zone, and in their {@link
     * Options#locale locale}. Null gives "".
     */
    public final String format(@Nullable Object value) {
        return formatter().text(value, null);
    }

    /**
     * As {@link #format(Object)}, in an Excel number format such as {@code #,##0.00} or {@code d mmmm yyyy}.
     *
     * @throws IllegalArgumentException if it has codes of {@code printf} or {@code DateTimeFormatter}
     */
    public final String format(@Nullable Object value, String format) {
        return formatter().text(value, requireNonNull(format, "format"));
    }

    /** Writes markup or code unchanged. Never pass it what a user wrote. */
    public final void raw(@Nullable String markup) {
        if (markup == null || markup.length() > Recorder.LONGEST_LITERAL) {
            writer.content.write(Tags.raw(markup));
        } else {
            player.afterTag().write(Verb.RAW, markup);
        }
    }

    /** Writes a comment. Whatever in the text could end it is taken apart. */
    public final void comment(String text) {
        writer.content.writeComment(text);
    }

    /** Runs {@code action} for each item, and flushes between items once the flush interval has passed. */
    public final <T, X extends Exception> void each(Iterable<? extends T> items, Action<? super T, X> action) throws X {
        if (!isSkipping()) {
            int outer = player.deck.loop;
            player.deck.loop = action.getClass().hashCode();
            pacer.each(items, action);
            player.deck.loop = outer;
        }
    }

    /** Opens the source, runs {@code action} for each item as it arrives, and closes the source on every path. */
    public final <T, X extends Exception> void each(Rows<? extends T> rows, Action<? super T, X> action) throws X {
        if (!isSkipping()) {
            int outer = player.deck.loop;
            player.deck.loop = action.getClass().hashCode();
            pacer.each(rows, action);
            player.deck.loop = outer;
        }
    }

    /**
     * Names a part of the document. Normally the block just runs. When {@link Options#fragment} asks for one part, only
     * that is written: the rest of the template still runs to find it, but skips every {@code each}, table and deferred
     * part, so their sources never open.
     */
    public final <X extends Exception> void fragment(String name, Block<X> block) throws X {
        requireNonNull(name, "name");
        if (fragments == null) {
            block.run();
        } else {
            fragments.run(name, block);
        }
    }

    /** The same for Kotlin. */
    public final void fragment(String name, KotlinBlock block) {
        fragment(name, (Block<RuntimeException>) block::invoke);
    }

    /**
     * Ends the element that was pushed last. At the root it does nothing.
     *
     * @throws IllegalStateException if that element belongs to a block
     */
    public final void pop() {
        player.pop();
    }

    /** Sends everything written so far. Open elements stay open. */
    public final void flush() {
        pacer.flush();
    }

    /**
     * Ends all pushed elements and flushes; the stream stays open. Nothing can be written afterwards, and a second call
     * does nothing. Do not call it after a failure: a failed document should stay visibly unfinished.
     */
    public final void finish() {
        if (fragments != null) {
            fragments.checkFound();
        }
        writer.finish();
    }

    final Element start(ElementName name) {
        return new Element(player, name, player.start(name));
    }

    final boolean isSkipping() {
        return fragments != null && fragments.isSkipping();
    }

    final ValueFormatter formatter() {
        if (formatter == null) {
            formatter = new ValueFormatter(options);
        }
        return formatter;
    }
}
