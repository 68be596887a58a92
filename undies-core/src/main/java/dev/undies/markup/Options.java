package dev.undies.markup;

import static java.util.Objects.requireNonNull;

import dev.undies.data.Converters;
import dev.undies.data.internal.Language;
import dev.undies.markup.internal.Urls;
import dev.undies.output.internal.FlushTimer;
import dev.undies.output.internal.Output;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a document is written. Immutable; each method returns a changed copy. */
public final class Options {
    /** No pretty printing, a flush interval of 100 ms, and UTC. */
    public static final Options DEFAULT = new Options();

    /** Behind a final field, so that options are safe to share however they are published. */
    final Chosen values;

    static final class Chosen {
        int indent;
        int level;
        int bufferSize = Output.DEFAULT_SIZE;
        Duration flushInterval = FlushTimer.DEFAULT_INTERVAL;
        Converters converters = Converters.NONE;
        ZoneId zone = ZoneOffset.UTC;
        Language language = Language.NONE;
        boolean inOrder;
        boolean strict;
        Set<String> urlSchemes = Set.of();

        @Nullable
        String fragment;

        @Nullable
        String nonce;

        private Chosen copy() {
            Chosen copy = new Chosen();
            copy.indent = indent;
            copy.level = level;
            copy.bufferSize = bufferSize;
            copy.flushInterval = flushInterval;
            copy.converters = converters;
            copy.zone = zone;
            copy.language = language;
            copy.inOrder = inOrder;
            copy.strict = strict;
            copy.urlSchemes = urlSchemes;
            copy.fragment = fragment;
            copy.nonce = nonce;
            return copy;
        }
    }

    private Options() {
        this(new Chosen());
    }

    private Options(Chosen values) {
        this.values = values;
    }

    /** Pretty prints with this many spaces a level, up to 64; zero turns it off. {@link Text} uses it for its blocks. */
    public Options indent(int spaces) {
        return with(copy -> copy.indent = within("indent", spaces, 64));
    }

    /** Starts the indentation at this depth, up to 512. */
    public Options level(int depth) {
        return with(copy -> copy.level = within("level", depth, 512));
    }

    /** Flushes after an item of {@code each} once this long has passed since the last flush. */
    public Options flushInterval(Duration interval) {
        return with(copy -> copy.flushInterval = FlushTimer.checked(interval));
    }

    /** Converts the application's own value types in tables made from {@code Columns}. */
    public Options converters(Converters converters) {
        return with(copy -> copy.converters = requireNonNull(converters, "converters"));
    }

    /** Shows an {@code Instant} or {@code Date} in this zone, in tables made from {@code Columns}. */
    public Options timeZone(ZoneId zone) {
        return with(copy -> copy.zone = requireNonNull(zone, "zone"));
    }

    /** Shows tables in this locale: numbers, dates, booleans, the label of the totals, and enums that have a {@link #messages message}. A builder's {@code format} follows it too. By default they are English, with ISO dates. */
    public Options locale(Locale locale) {
        return with(copy -> copy.language = copy.language.in(locale));
    }

    /** Looks up texts by their codes, giving null where there is none. The codes are those of {@link dev.undies.data.ColumnSpec#code headers} and the names of groups. With a {@link #locale}, they are also {@code undies.total}, {@code undies.true}, {@code undies.false}, and for an enum {@code Status.OPEN}, with or without the package. */
    public Options messages(Function<String, @Nullable String> messages) {
        return with(copy -> copy.language = copy.language.with(messages));
    }

    /** Writes only the part that {@link MarkupBuilder#fragment} gives this name. */
    public Options fragment(String name) {
        return with(copy -> copy.fragment = requireNonNull(name, "name"));
    }

    /** Whether each {@link Html#defer deferred part} is awaited where it stands, which needs no JavaScript. */
    public Options inOrder(boolean inOrder) {
        return with(copy -> copy.inOrder = inOrder);
    }

    /** Puts this Content-Security-Policy nonce on the scripts that move deferred parts into place. */
    public Options nonce(String nonce) {
        return with(copy -> copy.nonce = requireNonNull(nonce, "nonce"));
    }

    /**
     * Whether plain strings are also kept from becoming code where a browser alone would not run them. The expressions of
     * Alpine, Vue, Datastar and htmx then take only {@link Tags#raw raw} and {@link Tags#json json} values. A script's
     * source, a base, a refresh and htmx's requests take only those and relative URLs. Anything else is an {@link IllegalArgumentException}.
     */
    public Options strict(boolean strict) {
        return with(copy -> copy.strict = strict);
    }

    /**
     * Sets the schemes that URLs may have besides the usual ones, such as {@code geo}.
     *
     * @throws IllegalArgumentException if one is no scheme, or is one that can run code
     */
    public Options urlSchemes(String... schemes) {
        Set<String> names = Stream.of(schemes).map(Options::scheme).collect(Collectors.toUnmodifiableSet());
        return with(copy -> copy.urlSchemes = names);
    }

    /** The default options with these rules for values, for markup that is rendered into an attribute. */
    Options rulesAlone() {
        return DEFAULT.with(copy -> {
            copy.strict = values.strict;
            copy.urlSchemes = values.urlSchemes;
        });
    }

    /** Lets tests move the places where the buffer ends. */
    Options bufferSize(int size) {
        return with(copy -> copy.bufferSize = size);
    }

    private Options with(Consumer<Chosen> change) {
        Chosen copy = values.copy();
        change.accept(copy);
        return new Options(copy);
    }

    private static String scheme(String given) {
        String name = given.toLowerCase(Locale.ROOT).replaceFirst(":$", "");
        if (!name.equals(Urls.scheme(name + ":")) || !Urls.fixesHarmlessScheme(name + ":")) {
            throw new IllegalArgumentException(
                    "\"" + given
                            + "\" cannot be allowed as a URL scheme. Give a name such as geo; javascript, vbscript and data can run code.");
        }
        return name;
    }

    private static int within(String name, int value, int max) {
        if (value < 0 || value > max) {
            throw new IllegalArgumentException("The " + name + " is " + value + "; give 0 to " + max + ".");
        }
        return value;
    }
}
