package dev.undies.data.internal.format;

import dev.undies.output.internal.Digits;
import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.Output;
import java.text.DateFormatSymbols;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Dates, times of day and elapsed times. */
final class DateDisplay implements DisplayFormat.Look {
    private enum Unit {
        TEXT,
        YEAR,
        MONTH,
        DAY,
        HOUR,
        MINUTE,
        SECOND,
        FRACTION,
        AM_PM,
        ALL_HOURS,
        ALL_MINUTES,
        ALL_SECONDS
    }

    private record Part(Unit unit, int width, String text) {}

    private final List<Part> parts = new ArrayList<>();
    private final boolean twelveHours;
    private final boolean needsDate;
    private final Locale locale;

    /** Many languages inflect a month's name after a day. */
    private final boolean hasDay;

    DateDisplay(List<FormatToken> tokens, Locale locale) {
        this.locale = locale;
        for (int i = 0; i < tokens.size(); i++) {
            FormatToken token = tokens.get(i);
            Unit unit = unitOf(tokens, i);
            if (unit == Unit.FRACTION && parts.get(parts.size() - 1).unit == Unit.FRACTION) {
                parts.add(new Part(unit, Math.min(3, parts.remove(parts.size() - 1).width + 1), ""));
            } else {
                parts.add(new Part(unit, token.text().length() - (token.isElapsed() ? 2 : 0), token.text()));
            }
        }
        hasDay = parts.stream().anyMatch(part -> part.unit == Unit.DAY && part.width < 3);
        twelveHours = parts.stream().anyMatch(part -> part.unit == Unit.AM_PM);
        needsDate = parts.stream()
                .anyMatch(part -> part.unit == Unit.YEAR || part.unit == Unit.MONTH || part.unit == Unit.DAY);
    }

    private static Unit unitOf(List<FormatToken> tokens, int index) {
        FormatToken token = tokens.get(index);
        if (token.isElapsed()) {
            char letter = token.text().charAt(1);
            return letter == 'h' ? Unit.ALL_HOURS : letter == 'm' ? Unit.ALL_MINUTES : Unit.ALL_SECONDS;
        }
        return switch (token.literal() ? ' ' : token.text().charAt(0)) {
            case 'y' -> Unit.YEAR;
            case 'd' -> Unit.DAY;
            case 'h' -> Unit.HOUR;
            case 's' -> Unit.SECOND;
            case 'a', 'A' -> Unit.AM_PM;
            case '0' -> index > 0 ? Unit.FRACTION : Unit.TEXT;
            // "m" means minutes right after hours or right before seconds.
            case 'm' ->
                token.text().length() <= 2
                                && (neighbour(tokens, index, -1) == 'h' || neighbour(tokens, index, 1) == 's')
                        ? Unit.MINUTE
                        : Unit.MONTH;
            default -> Unit.TEXT;
        };
    }

    private static char neighbour(List<FormatToken> tokens, int index, int step) {
        for (int i = index + step; i >= 0 && i < tokens.size(); i += step) {
            FormatToken token = tokens.get(i);
            if (token.isCode("ymdhs") || token.isElapsed()) {
                return token.text().charAt(token.isElapsed() ? 1 : 0);
            }
        }
        return ' ';
    }

    private boolean accepts(Object plain) {
        if (plain instanceof LocalDate || plain instanceof LocalDateTime) {
            return !Double.isNaN(Serials.numberOf(plain));
        }
        return !needsDate
                && (plain instanceof LocalTime
                        || (plain instanceof Duration duration
                                && !duration.isNegative()
                                && duration.toDays() < 3_000_000));
    }

    @Override
    public boolean write(Object value, boolean signed, Output out, Escaping escaping) {
        Object plain = value;
        if (value instanceof Number number) {
            double days = signed ? number.doubleValue() : Math.abs(number.doubleValue());
            if (days < 0 || days >= Serials.END) {
                return false;
            }
            plain = Serials.like(needsDate ? LocalDate.EPOCH : Duration.ZERO, days);
        }
        boolean accepted = accepts(plain);
        if (accepted) {
            writeParts(plain, out, escaping);
        }
        return accepted;
    }

    private void writeParts(Object plain, Output out, Escaping escaping) {
        LocalDate date = LocalDate.EPOCH;
        long millis = 0;
        if (plain instanceof LocalDate day) {
            date = day;
        } else if (plain instanceof LocalDateTime moment) {
            date = moment.toLocalDate();
            millis = Serials.millisOfDay(moment.toLocalTime());
        } else {
            millis = plain instanceof LocalTime time ? Serials.millisOfDay(time) : ((Duration) plain).toMillis();
        }
        if (plain instanceof LocalDate || plain instanceof LocalDateTime) {
            millis += Serials.of(date) * Serials.MILLIS_PER_DAY;
        }
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            String name = nameOf(part, date, millis);
            if (name != null) {
                out.write(name, escaping);
            } else {
                long number = numberOf(part, date, millis);
                int width = part.unit == Unit.YEAR ? 2 : part.width;
                for (int digits = Math.min(width, 3); digits > 1 && number < Digits.powerOfTen(digits - 1); digits--) {
                    out.write('0');
                }
                out.write(number);
            }
        }
    }

    private @Nullable String nameOf(Part part, LocalDate date, long millis) {
        TextStyle style = part.width == 3 ? TextStyle.SHORT : part.width == 5 ? TextStyle.NARROW : TextStyle.FULL;
        return switch (part.unit) {
            case TEXT -> part.text;
            case AM_PM ->
                (part.width == 3
                                ? part.text.split("/", -1)
                                : DateFormatSymbols.getInstance(locale).getAmPmStrings())
                        [millis / 3_600_000 % 24 < 12 ? 0 : 1];
            case MONTH ->
                part.width < 3
                        ? null
                        : date.getMonth()
                                .getDisplayName(
                                        hasDay || locale.equals(Locale.US) ? style : style.asStandalone(), locale);
            case DAY -> part.width < 3 ? null : date.getDayOfWeek().getDisplayName(style, locale);
            default -> null;
        };
    }

    private long numberOf(Part part, LocalDate date, long millis) {
        long hours = millis / 3_600_000;
        return switch (part.unit) {
            case YEAR -> part.width > 2 ? date.getYear() : date.getYear() % 100;
            case MONTH -> date.getMonthValue();
            case DAY -> date.getDayOfMonth();
            case HOUR -> twelveHours ? (hours + 11) % 12 + 1 : hours % 24;
            case MINUTE -> millis / 60_000 % 60;
            case SECOND -> millis / 1000 % 60;
            case FRACTION -> millis % 1000 / Digits.powerOfTen(3 - part.width);
            case ALL_HOURS -> hours;
            case ALL_MINUTES -> millis / 60_000;
            default -> millis / 1000;
        };
    }
}
