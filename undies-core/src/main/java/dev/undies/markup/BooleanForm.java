package dev.undies.markup;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How an HTML attribute says true and false. */
enum BooleanForm {
    PRESENCE,
    WORDS,
    /** As {@link #WORDS}, except on a custom element, which may well have a switch of the same name. */
    MATH_WORDS,
    YES_NO,
    ON_OFF,
    /** htmx looks only whether these are there. */
    TRUE_OR_ABSENT;

    /** Stands for an attribute that is written without a value. */
    static final Object BARE = new Object();

    private static final Pattern TAKES_WORDS =
            Pattern.compile("(aria-|data-|hx-|:|[xv]-bind:).*|[xv]-(show|if|else-if|text|trap)(\\..*)?");

    /** {@code name} is in lower case. */
    static BooleanForm of(String name) {
        return switch (name.startsWith("data-hx-") ? name.substring("data-".length()) : name) {
            case "hx-disable", "hx-preserve", "hx-history-elt" -> TRUE_OR_ABSENT;
            case "translate" -> YES_NO;
            case "autocomplete", "autocapitalize", "autocorrect" -> ON_OFF;
            case "draggable",
                    "contenteditable",
                    "spellcheck",
                    "writingsuggestions",
                    "value",
                    "content",
                    "focusable",
                    "preservealpha",
                    "stretchy",
                    "displaystyle" -> WORDS;
            case "accent", "accentunder", "fence", "largeop", "movablelimits", "separator", "symmetric" -> MATH_WORDS;
            default -> TAKES_WORDS.matcher(name).matches() ? WORDS : PRESENCE;
        };
    }

    /** Returns the text to write, {@link #BARE}, or null to leave the attribute out. */
    @Nullable
    Object say(boolean value, ElementName element) {
        return switch (this) {
            case PRESENCE -> value ? BARE : null;
            case WORDS -> String.valueOf(value);
            case MATH_WORDS -> (element.is(ElementName.CUSTOM) ? PRESENCE : WORDS).say(value, element);
            case YES_NO -> value ? "yes" : "no";
            case ON_OFF -> value ? "on" : "off";
            case TRUE_OR_ABSENT -> value ? "true" : null;
        };
    }
}
