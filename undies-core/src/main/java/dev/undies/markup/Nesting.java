package dev.undies.markup;

import dev.undies.markup.Call.Verb;
import dev.undies.output.internal.NeverInlined;
import dev.undies.output.internal.OutOfLine;

/** Starts and ends elements, where the tape did not expect it. */
@SuppressWarnings("serial")
final class Nesting extends NeverInlined {
    private Nesting() {}

    static void start(Player player, ElementName element) {
        if (!player.deck.restarts(element) && !player.branches(Verb.START, element)) {
            OutOfLine.run(Deck::write, player.deck, Verb.START, element);
        }
    }

    /** {@code verb} is {@link Verb#LEAVE} or {@link Verb#POP}. */
    static void end(Player player, Verb verb) {
        MarkupWriter writer = player.writer;
        if (!player.deck.hasOpened() && canExit(writer, verb) && player.follows(Verb.EXIT, writer.open.innermost())) {
            exit(writer.open, verb);
        } else if (writer.state == 0
                && canExit(writer, verb)
                && !writer.open.innermost().is(ElementName.SPECIAL)) {
            // Finding a tape would take longer than this.
            writer.out.write(writer.open.innermost().end());
            exit(writer.open, verb);
        } else {
            OutOfLine.run(Nesting::endOnAnyTape, player, verb);
        }
    }

    static void stop(Deck deck) {
        deck.stop();
    }

    private static void endOnAnyTape(Player player, Verb verb) {
        MarkupWriter writer = player.writer;
        if (player.deck.hasOpened()) {
            if (player.deck.goesOn(verb, null) && player.follows(verb)) {
                return;
            }
            writer.stopTape();
        }
        if (canExit(writer, verb) && player.deck.takes(Verb.EXIT, writer.open.innermost())) {
            exit(writer.open, verb);
        } else {
            writer.writeInFull(verb, null);
        }
    }

    /**
     * Whether ending the innermost element in this way takes only its end tag. That of XML's root changes the state.
     */
    private static boolean canExit(MarkupWriter writer, Verb verb) {
        OpenElements open = writer.open;
        return (verb == Verb.POP ? open.depth() > open.floor() : open.depth() == open.floor())
                && (writer.html || open.depth() > 1);
    }

    private static void exit(OpenElements open, Verb verb) {
        if (verb == Verb.LEAVE) {
            open.endBlock();
        }
        open.pop();
    }
}
