package dev.undies.sheet.internal.notice;

import dev.undies.sheet.choice.NoticeKind;
import dev.undies.sheet.internal.option.BookKeys;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Settings;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells the listener what was left out or changed, once for each matter; in strict mode it refuses instead. */
public final class Reporter {
    private static final System.Logger LOG = System.getLogger("dev.undies.sheet");

    private final String formatName;
    private final Set<Feature> features;
    private final Settings options;
    private final Set<String> reported = new HashSet<>();

    private @Nullable IllegalArgumentException refusal;

    public Reporter(String formatName, Set<Feature> features, Settings options) {
        this.formatName = formatName;
        this.features = features;
        this.options = options;
    }

    /** What strict mode threw, if anything. That may have been in the middle of a cell, so the workbook is lost. */
    public @Nullable Throwable refusal() {
        return refusal;
    }

    /** Whether the format holds the feature. If it does not, that is reported. */
    public boolean allows(Feature feature) {
        if (!features.contains(feature)) {
            leftOut(feature.plural);
        }
        return features.contains(feature);
    }

    /** {@code things} is a plural with a capital. */
    public void leftOut(String things) {
        if (!reported.contains(things)) {
            report(
                    NoticeKind.LEFT_OUT,
                    things,
                    things + " are left out, since " + formatName + " cannot hold them here.");
        }
    }

    /** Reports the first change in this matter. */
    public void changed(String matter, Supplier<String> message) {
        if (!reported.contains(matter)) {
            report(NoticeKind.CHANGED, matter, message.get());
        }
    }

    /** Reports, once for this matter, something that is written as asked but may mislead. */
    public void warn(String matter, Supplier<String> message) {
        if (!reported.contains(matter)) {
            report(NoticeKind.WARNING, matter, message.get());
        }
    }

    /** Reports a change that the user asked for, which strict mode therefore allows. */
    public void changedOnRequest(String matter, Supplier<String> message) {
        if (reported.add(matter)) {
            tell(NoticeKind.CHANGED, message.get());
        }
    }

    public void lostCharacter(Supplier<String> place) {
        changed(
                "character",
                () -> place.get() + ": a character that " + formatName
                        + " cannot store became U+FFFD. Further ones are not reported.");
    }

    /** Returns text that is about to be written as plain XML, after reporting a character that XML forbids. */
    public @Nullable String forXml(@Nullable String text) {
        if (text != null
                && text.codePoints().anyMatch(c -> Checks.isUnprintable(c) && c != '\t' && c != '\n' && c != '\r')) {
            lostCharacter(() -> "The text " + Checks.quote(text));
        }
        return text;
    }

    private void report(NoticeKind kind, String matter, String message) {
        if (options.is(BookKeys.STRICT)) {
            refusal = new IllegalArgumentException(message + " That is an error because the workbook is strict.");
            throw refusal;
        }
        reported.add(matter);
        tell(kind, message);
    }

    private void tell(NoticeKind kind, String message) {
        BiConsumer<NoticeKind, String> listener = options.find(BookKeys.LISTENER);
        if (listener != null) {
            listener.accept(kind, message);
        } else {
            LOG.log(kind == NoticeKind.LEFT_OUT ? System.Logger.Level.INFO : System.Logger.Level.WARNING, message);
        }
    }
}
