package dev.undies.data.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.Output;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How a locale writes numbers and dates, and so the formats of dates and times whose column or style has none. */
public final class LocalFormats {
    private static final String DURATION = "[h]:mm:ss";
    private static final Pattern PATTERN_PART = Pattern.compile("'([^']*)'|(\\p{Alpha})\\2*|.");

    /** A client chooses its locale, so only so many are kept. */
    private static final int MOST_KEPT = 256;

    private static final Map<Locale, LocalFormats> KEPT = new ConcurrentHashMap<>();

    /** English, with ISO dates. */
    public static final LocalFormats NEUTRAL = new LocalFormats(Locale.US, "yyyy\\-mm\\-dd", "hh:mm:ss");

    final Locale locale;
    final char decimalMark;
    final char groupMark;

    /** Whether groups above the thousands have two digits. */
    final boolean lakhs;

    private final Map<Class<?>, String> usualCodes;
    private final Map<Class<?>, DisplayFormat> usualDisplays = new ConcurrentHashMap<>();

    private LocalFormats(Locale locale, String date, String time) {
        this.locale = locale;
        // The digits are Latin in every locale, so the marks must be those that go with them.
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(
                Locale.forLanguageTag(locale.stripExtensions().toLanguageTag() + "-u-nu-latn"));
        decimalMark = symbols.getDecimalSeparator();
        groupMark = symbols.getGroupingSeparator();
        lakhs = locale.getCountry().equals("IN") || locale.getLanguage().matches("hi|bn");
        usualCodes = Map.of(
                LocalDate.class,
                date,
                LocalDateTime.class,
                date + "\\ " + time,
                LocalTime.class,
                time,
                Duration.class,
                DURATION);
    }

    public static LocalFormats of(Locale locale) {
        LocalFormats known = locale.getLanguage().isEmpty() ? NEUTRAL : KEPT.get(locale);
        if (known == null) {
            known = new LocalFormats(
                    locale, codesOf(FormatStyle.SHORT, null, locale), codesOf(null, FormatStyle.MEDIUM, locale));
            if (KEPT.size() < MOST_KEPT) {
                KEPT.put(locale, known);
            }
        }
        return known;
    }

    public char decimalMark() {
        return decimalMark;
    }

    /** The number format for values of this type, or null if they are no dates or times. */
    public @Nullable String usualFor(Class<?> type) {
        return usualCodes.get(type);
    }

    /** The codes of a format. The named dates follow the locale, as they follow the reader's in a sheet. */
    String resolve(String format) {
        String name = FormatCodes.normal(format);
        boolean neutral = equals(NEUTRAL);
        return switch (name) {
            case "Short Date" -> neutral ? "m/d/yyyy" : requireNonNull(usualFor(LocalDate.class));
            case "General Date" ->
                neutral
                        ? "m/d/yyyy h:mm"
                        : usualFor(LocalDate.class) + "\\ " + codesOf(null, FormatStyle.SHORT, locale);
            case "Long Date" -> neutral ? NamedFormats.codesOf(name) : codesOf(FormatStyle.FULL, null, locale);
            default -> NamedFormats.codesOf(name);
        };
    }

    /** Writes a plain value as a sheet shows it, in {@code format} if that fits the value. */
    public void show(Object plain, @Nullable DisplayFormat format, Output out, Escaping escaping) {
        if (format != null && format.write(plain, out, escaping)) {
            return;
        }
        if (plain instanceof Number) {
            if (decimalMark == '.' || plain instanceof Long || plain instanceof Integer) {
                out.writeValue(plain, escaping);
            } else {
                out.write(
                        (plain instanceof BigDecimal number ? Output.plainText(number) : plain.toString())
                                .replace('.', decimalMark),
                        escaping);
            }
            return;
        }
        String usual = plain instanceof LocalDate && equals(NEUTRAL) ? null : usualFor(plain.getClass());
        DisplayFormat display = usual == null ? null : usualDisplays.get(plain.getClass());
        if (usual != null && display == null) {
            display = DisplayFormat.of(usual, this);
            usualDisplays.put(plain.getClass(), display);
        }
        if (display == null || !display.write(plain, out, escaping)) {
            out.writeValue(plain, escaping);
        }
    }

    public String text(Object plain, @Nullable DisplayFormat format) {
        Output text = new Output(OutputStream.nullOutputStream(), 512);
        text.pin();
        show(plain, format, text, Escaping.NONE);
        return new String(text.bytes, 0, text.position, UTF_8);
    }

    /** The JDK's pattern in Excel's codes, with years of four digits. */
    private static String codesOf(@Nullable FormatStyle date, @Nullable FormatStyle time, Locale locale) {
        String pattern =
                DateTimeFormatterBuilder.getLocalizedDateTimePattern(date, time, IsoChronology.INSTANCE, locale);
        return PATTERN_PART
                .matcher(pattern)
                .results()
                .map(part -> switch (part.group().charAt(0)) {
                    case 'y', 'u' -> "yyyy";
                    case 'M', 'L', 'm' -> "m".repeat(part.group().length());
                    case 'd', 's' -> part.group();
                    case 'E', 'c' -> "dddd";
                    case 'h', 'H', 'K', 'k' -> "h".repeat(part.group().length());
                    case 'a', 'B' -> "AM/PM";
                    case 'G' -> "";
                    case ':' -> ":";
                    default ->
                        (part.group(1) != null ? part.group(1) : part.group())
                                .replaceAll("[\u202F\u00A0]", " ")
                                .replaceAll("(?s).", "\\\\$0");
                })
                .collect(Collectors.joining());
    }
}
