package dev.undies.spring.internal;

import dev.undies.markup.Options;
import dev.undies.output.internal.live.Patience;
import dev.undies.sheet.Format;
import dev.undies.sheet.WorkbookOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The settings, frozen. The first format is the default. */
public record Config(
        Options markupOptions,
        WorkbookOptions workbookOptions,
        List<Format> formats,
        String formatParameter,
        int firstBufferSize,
        Patience patience,
        Gzip gzip,
        int maxConcurrentExports,
        Duration retryAfter,
        boolean preloadCsrfToken,
        String nonceAttribute,
        boolean localize,
        @Nullable String baseUrl,
        @Nullable Path viewFolder) {}
