package dev.undies.sheet;

import static java.util.Objects.requireNonNull;

import dev.undies.data.Converters;
import dev.undies.output.internal.FlushTimer;
import dev.undies.sheet.internal.option.BookKeys;
import dev.undies.sheet.internal.option.Settings;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a workbook is written, in any format.
 *
 * <pre>{@code
 * WorkbookOptions.DEFAULT.timeZone(ZoneId.of("Europe/Berlin")).strict(true)
 * }</pre>
 */
public final class WorkbookOptions {
    /** UTC, a flush interval of 100 ms, and notices that go to the log {@code dev.undies.sheet}. */
    public static final WorkbookOptions DEFAULT = new WorkbookOptions(Settings.NONE);

    final Settings settings;

    private WorkbookOptions(Settings settings) {
        this.settings = settings;
    }

    /** Shows an {@code Instant} or a {@code java.util.Date} in this zone. */
    public WorkbookOptions timeZone(ZoneId zone) {
        return new WorkbookOptions(settings.with(BookKeys.ZONE, zone));
    }

    /** Shows tables in this locale: dates that have no format, the label of the totals, and enums that have a {@link #messages message}. Numbers and booleans stay what they are, and Excel shows them in its own language. */
    public WorkbookOptions locale(Locale locale) {
        return new WorkbookOptions(
                settings.with(BookKeys.LANGUAGE, settings.get(BookKeys.LANGUAGE).in(locale)));
    }

    /** Looks up texts by their codes, giving null where there is none. The codes are those of {@link dev.undies.data.ColumnSpec#code headers} and the names of groups. With a {@link #locale}, they are also {@code undies.total}, and for an enum {@code Status.OPEN}, with or without the package. */
    public WorkbookOptions messages(Function<String, @Nullable String> messages) {
        return new WorkbookOptions(
                settings.with(BookKeys.LANGUAGE, settings.get(BookKeys.LANGUAGE).with(messages)));
    }

    /** Converts the application's own value types. */
    public WorkbookOptions converters(Converters converters) {
        return new WorkbookOptions(settings.with(BookKeys.CONVERTERS, converters));
    }

    /**
     * Flushes after a row once this long has passed since the last flush.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public WorkbookOptions flushInterval(Duration interval) {
        return new WorkbookOptions(settings.with(BookKeys.FLUSH_INTERVAL, FlushTimer.checked(interval)));
    }

    /** Sends notices here instead of to the log. */
    public WorkbookOptions listener(Consumer<Notice> listener) {
        requireNonNull(listener, "listener");
        return new WorkbookOptions(
                settings.with(BookKeys.LISTENER, (kind, message) -> listener.accept(new Notice(kind, message))));
    }

    /** Whether what would be a notice throws {@link IllegalArgumentException} instead. */
    public WorkbookOptions strict(boolean strict) {
        return new WorkbookOptions(settings.with(BookKeys.STRICT, strict));
    }

    /** Whether text over 32,767 characters is cut and reported, even in strict mode, instead of being an error. */
    public WorkbookOptions cutLongText(boolean cut) {
        return new WorkbookOptions(settings.with(BookKeys.CUT_LONG_TEXT, cut));
    }
}
