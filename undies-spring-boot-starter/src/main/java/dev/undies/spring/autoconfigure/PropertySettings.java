package dev.undies.spring.autoconfigure;

import dev.undies.data.Converters;
import dev.undies.markup.Options;
import dev.undies.sheet.Format;
import dev.undies.sheet.csv.Csv;
import dev.undies.sheet.xls.Xls;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import dev.undies.spring.UndiesSettings;
import dev.undies.spring.UndiesSettingsCustomizer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.boot.convert.DurationStyle;

/** Turns the properties into settings. A bad value stops the start with the property's name. */
final class PropertySettings implements UndiesSettingsCustomizer {
    private final UndiesProperties properties;
    private final UndiesProperties.SheetProperties sheet;

    private final Converters converters;
    private final ServerCompression compression;

    PropertySettings(UndiesProperties properties, Converters converters, ServerCompression compression) {
        this.compression = compression;
        this.converters = converters;
        this.properties = properties;
        sheet = properties.sheet();
    }

    @Override
    public void customize(UndiesSettings settings) {
        UndiesProperties.MarkupProperties markup = properties.markup();
        Options timed =
                checked("flush-interval", properties.flushInterval(), settings.getMarkupOptions()::flushInterval);
        Options linking = checked(
                "markup.url-schemes", markup.urlSchemes(), schemes -> timed.urlSchemes(schemes.toArray(String[]::new)));
        settings.setMarkupOptions(checked("markup.indent", markup.indent(), linking::indent)
                .strict(markup.strict())
                .inOrder(markup.inOrder())
                .timeZone(properties.timeZone())
                .converters(converters));
        settings.setWorkbookOptions(settings.getWorkbookOptions()
                .flushInterval(properties.flushInterval())
                .timeZone(properties.timeZone())
                .converters(converters)
                .strict(sheet.strict())
                .cutLongText(sheet.cutLongText()));
        set("sheet.formats", formats(), settings::setFormats);
        settings.setFormatParameter(properties.formatParameter());
        settings.setPreloadCsrfToken(markup.preloadCsrfToken());
        settings.setNonceAttribute(markup.nonceAttribute());
        set("first-buffer-size", properties.firstBufferSize(), settings::setFirstBufferSize);
        set("grace-period", properties.gracePeriod(), text -> settings.setGracePeriod(durationOrNever(text)));
        set(
                "keep-alive-interval",
                properties.keepAliveInterval(),
                text -> settings.setKeepAliveInterval(durationOrNever(text)));
        settings.setGzipDownloads(sheet.gzip());
        if (markup.gzip()) {
            compression.applyTo(settings);
        }
        Integer limit = sheet.maxConcurrentExports();
        if (limit != null) {
            set("sheet.max-concurrent-exports", limit, settings::setMaxConcurrentExports);
        }
        set("sheet.retry-after", sheet.retryAfter(), settings::setRetryAfter);
        settings.setLocalize(properties.localize());
        if (sheet.csv().followLocale() && !properties.localize()) {
            throw new InvalidConfigurationPropertyValueException(
                    "undies.sheet.csv.follow-locale", true, "There is no locale to follow; set undies.localize=true.");
        }
        if (properties.baseUrl() != null) {
            set("base-url", properties.baseUrl(), settings::setBaseUrl);
        }
        String folder = properties.viewFolder();
        settings.setViewFolder(folder == null || folder.isBlank() ? null : Path.of(folder));
    }

    private List<Format> formats() {
        UndiesProperties.CsvProperties options = sheet.csv();
        Csv separated = checked("sheet.csv.separator", options.separator(), text -> Csv.FORMAT.separator(single(text)));
        Csv csv = checked("sheet.csv.decimal-mark", options.decimalMark(), text -> separated.decimalMark(single(text)));
        Integer level = sheet.xlsx().compressionLevel();
        Xlsx xlsx = level == null
                ? Xlsx.FORMAT
                : checked("sheet.xlsx.compression-level", level, Xlsx.FORMAT::compressionLevel);
        List<Format> available = new ArrayList<>(List.of(
                xlsx.cellReferences(sheet.xlsx().cellReferences()),
                Xmlss.FORMAT.namedXls(sheet.xmlss().namedXls()),
                csv.followLocale(options.followLocale())
                        .byteOrderMark(options.byteOrderMark())
                        .guardFormulas(options.guardFormulas())));
        if (Xls.isAvailable()) {
            available.add(checked("sheet.xls.max-cells", sheet.xls().maxCells(), Xls.FORMAT::maxCells));
        }
        List<String> names = sheet.formats();
        List<Format> offered = names == null
                ? available
                : names.stream()
                        .map(name -> checked("sheet.formats", name, wanted -> named(wanted, available)))
                        .toList();
        Stream<Format> preferred = Stream.ofNullable(sheet.defaultFormat())
                .map(name -> checked("sheet.default-format", name, wanted -> named(wanted, offered)));
        return Stream.concat(preferred, offered.stream()).distinct().toList();
    }

    private static Format named(String name, List<Format> formats) {
        return formats.stream()
                .filter(format -> format.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Choose from " + formats + "."
                        + (Xls.isAvailable() ? "" : " For xls, add the dependency org.apache.poi:poi.")));
    }

    private static @Nullable Duration durationOrNever(String text) {
        return text.strip().equalsIgnoreCase("never") ? null : DurationStyle.detectAndParse(text.strip());
    }

    private static char single(String text) {
        if (text.length() != 1) {
            throw new IllegalArgumentException("Give exactly one character.");
        }
        return text.charAt(0);
    }

    private static <T> void set(String property, T value, Consumer<T> setter) {
        checked(property, value, given -> {
            setter.accept(given);
            return given;
        });
    }

    private static <T, R> R checked(String property, T value, Function<T, R> use) {
        try {
            return use.apply(value);
        } catch (IllegalArgumentException e) {
            throw new InvalidConfigurationPropertyValueException("undies." + property, value, e.getMessage());
        }
    }
}
