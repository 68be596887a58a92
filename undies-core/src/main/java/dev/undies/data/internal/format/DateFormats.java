package dev.undies.data.internal.format;

import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.Output;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** The number formats that dates and times get when their column or style has none. */
public final class DateFormats {
    public static final String DATE = "yyyy\\-mm\\-dd";
    public static final String DATE_TIME = DATE + "\\ hh:mm:ss";
    public static final String TIME = "hh:mm:ss";
    public static final String DURATION = "[h]:mm:ss";

    private static final DisplayFormat DATE_TIME_DISPLAY = DisplayFormat.of(DATE_TIME);
    private static final DisplayFormat TIME_DISPLAY = DisplayFormat.of(TIME);
    private static final DisplayFormat DURATION_DISPLAY = DisplayFormat.of(DURATION);

    private DateFormats() {}

    /** Writes a plain value as a sheet shows it, in {@code format} if that fits the value. */
    public static void show(Object plain, @Nullable DisplayFormat format, Output out, Escaping escaping) {
        DisplayFormat usual = defaultFor(plain);
        if ((format == null || !format.write(plain, out, escaping))
                && (usual == null || !usual.write(plain, out, escaping))) {
            out.writeValue(plain, escaping);
        }
    }

    private static @Nullable DisplayFormat defaultFor(Object plain) {
        return plain instanceof LocalDateTime
                ? DATE_TIME_DISPLAY
                : plain instanceof LocalTime ? TIME_DISPLAY : plain instanceof Duration ? DURATION_DISPLAY : null;
    }
}
