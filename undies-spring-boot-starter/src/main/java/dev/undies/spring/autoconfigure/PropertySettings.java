package dev.undies.spring.autoconfigure;

import dev.undies.data.Converters;
import dev.undies.markup.Options;
import dev.undies.sheet.Format;
import dev.undies.sheet.WorkbookOptions;
import dev.undies.sheet.csv.Csv;
import dev.undies.sheet.xls.Xls;
import dev.undies.sheet.xlsx.Xlsx;
import dev.undies.sheet.xmlss.Xmlss;
import dev.undies.spring.UndiesSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;

/** Turns the properties into settings. A bad value stops the start with the property's name. */
final class PropertySettings {
    private final UndiesProperties properties;
    private final UndiesProperties.SheetProperties sheet;

    PropertySettings(UndiesProperties properties) {
        this.properties = properties;
        sheet = properties.sheet();
    }

    UndiesSettings build(Converters converters) {
        UndiesProperties.MarkupProperties markup = properties.markup();
        Options timed = checked("flush-interval", properties.flushInterval(), Options.DEFAULT::flushInterval);
        UndiesSettings settings = new UndiesSettings();
        settings.setMarkupOptions(checked("markup.indent", markup.indent(), timed::indent)
                .inOrder(markup.inOrder())
                .timeZone(properties.timeZone())
                .converters(converters));
        settings.setWorkbookOptions(WorkbookOptions.DEFAULT
                .flushInterval(properties.flushInterval())
                .timeZone(properties.timeZone())
                .converters(converters)
                .strict(sheet.strict())
                .cutLongText(sheet.cutLongText()));
        settings.setFormats(formats());
        settings.setFormatParameter(properties.formatParameter());
        settings.setPreloadCsrfToken(markup.preloadCsrfToken());
        settings.setNonceAttribute(markup.nonceAttribute());
        set(
                "first-buffer",
                properties.firstBuffer(),
                size -> settings.setFirstBufferSize(Math.toIntExact(size.toBytes())));
        set("sheet.max-concurrent", sheet.maxConcurrent(), settings::setMaxConcurrentExports);
        set("sheet.retry-after", sheet.retryAfter(), settings::setRetryAfter);
        String folder = properties.viewFolder();
        settings.setViewFolder(folder == null || folder.isBlank() ? null : Path.of(folder));
        return settings;
    }

    private List<Format> formats() {
        UndiesProperties.CsvProperties options = sheet.csv();
        Csv separated = checked("sheet.csv.separator", options.separator(), text -> Csv.FORMAT.separator(single(text)));
        Csv csv = checked("sheet.csv.decimal-mark", options.decimalMark(), text -> separated.decimalMark(single(text)));
        List<Format> available = new ArrayList<>(List.of(
                checked("sheet.xlsx.zlib-level", sheet.xlsx().zlibLevel(), Xlsx.FORMAT::zlibLevel)
                        .cellReferences(sheet.xlsx().cellReferences()),
                Xmlss.FORMAT.namedXls(sheet.xmlss().namedXls()),
                csv.byteOrderMark(options.byteOrderMark()).guardFormulas(options.guardFormulas())));
        if (Xls.isAvailable()) {
            available.add(checked("sheet.xls.max-cells", sheet.xls().maxCells(), Xls.FORMAT::maxCells));
        }
        List<String> names = sheet.formats();
        List<Format> offered = names == null
                ? available
                : names.stream()
                        .map(name -> checked("sheet.formats", name, wanted -> named(wanted, available)))
                        .toList();
        Format preferred = checked("sheet.default-format", sheet.defaultFormat(), name -> named(name, offered));
        return Stream.concat(Stream.of(preferred), offered.stream()).distinct().toList();
    }

    private static Format named(String name, List<Format> formats) {
        return formats.stream()
                .filter(format -> format.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Choose from " + formats + "."
                        + (Xls.isAvailable() ? "" : " For xls, add the dependency org.apache.poi:poi.")));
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
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw new InvalidConfigurationPropertyValueException("undies." + property, value, e.getMessage());
        }
    }
}
