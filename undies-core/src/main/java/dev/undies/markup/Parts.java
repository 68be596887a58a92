package dev.undies.markup;

import dev.undies.markup.Call.Verb;
import dev.undies.markup.internal.Urls;
import dev.undies.output.internal.NeverInlined;
import dev.undies.output.internal.OutOfLine;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Writes a value that comes in {@link FewParts}, one call for each, so that they need no array. */
@SuppressWarnings("serial")
final class Parts extends NeverInlined {
    private Parts() {}

    static void numbered(Player player, AttributeName attribute, @Nullable String prefix, long number) {
        if (prefix != null
                && isSafeStart(attribute, prefix)
                && (player.follows(attribute, prefix) || begins(player, attribute, prefix))) {
            VaryingValues.whole(player, Verb.PART, number);
        } else {
            OutOfLine.run(MarkupWriter::writeInFull, player.writer, attribute, new Object[] {prefix, number});
        }
    }

    static void ofAttribute(
            Player player,
            AttributeName attribute,
            @Nullable Object first,
            @Nullable Object second,
            @Nullable Object third,
            @Nullable Object fourth) {
        if (first instanceof String start
                && isShort(second)
                && isShort(third)
                && isShort(fourth)
                && isSafeStart(attribute, start)
                && (player.follows(attribute, start) || begins(player, attribute, start))) {
            write(player, Verb.PART, second, third, fourth);
        } else {
            OutOfLine.run(
                    MarkupWriter::writeInFull, player.writer, attribute, new Object[] {first, second, third, fourth});
        }
    }

    /** Writes at the current place. */
    static void ofContent(
            Player player,
            @Nullable Object first,
            @Nullable Object second,
            @Nullable Object third,
            @Nullable Object fourth) {
        player.write(Verb.CONTENT, first);
        write(player, Verb.CONTENT, second, third, fourth);
    }

    /** Writes into the element whose start tag is open, and ends it. */
    static void ofText(
            Player player,
            ElementName element,
            @Nullable Object first,
            @Nullable Object second,
            @Nullable Object third,
            @Nullable Object fourth) {
        if (isShort(first)
                && isShort(second)
                && isShort(third)
                && isShort(fourth)
                && !element.is(ElementName.SPECIAL)
                && player.writer.isPlain()
                && player.writer.open.depth() < Deck.DEEPEST) {
            player.push();
            ofContent(player, first, second, third, fourth);
            player.pop();
        } else {
            OutOfLine.run(
                    MarkupWriter::writeInFull, player.writer, Verb.TEXT, new Object[] {first, second, third, fourth});
        }
    }

    /** Otherwise the rules must see all of the value. */
    private static boolean isSafeStart(AttributeName attribute, String start) {
        return !attribute.holdsUrl() || Urls.startsSafely(start);
    }

    private static boolean begins(Player player, AttributeName attribute, String start) {
        return VaryingValues.wrote(player, attribute, start) || player.deck.takes(attribute, start);
    }

    private static void write(
            Player player, Verb verb, @Nullable Object second, @Nullable Object third, @Nullable Object fourth) {
        if (second != null) {
            player.write(verb, second);
        }
        if (third != null) {
            player.write(verb, third);
        }
        if (fourth != null) {
            player.write(verb, fourth);
        }
    }

    private static boolean isShort(@Nullable Object part) {
        return part == null
                || (part instanceof String text
                        ? text.length() <= Deck.LONGEST_IN_TAG
                        : part.getClass() == BigDecimal.class || Values.isHarmless(part));
    }
}
