package dev.undies.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.undies.markup.Options;
import dev.undies.markup.internal.JsonMapping;
import dev.undies.output.Outputs;
import dev.undies.sheet.WorkbookOptions;
import dev.undies.spring.internal.Config;
import dev.undies.spring.internal.Offer;
import dev.undies.spring.internal.OpenSources;
import dev.undies.spring.internal.Surroundings;
import dev.undies.spring.internal.ViewCatalog;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Renders views and downloads apart from any request: for e-mails and scheduled jobs, also without a web server. It uses the application's converters, time zone and formats. Inject this bean; it is thread-safe.
 *
 * <pre>{@code
 * String html = renderer.render("mail/receipt", Map.of("order", order), Locale.GERMAN);
 * renderer.write(Download.workbook("orders", book -> book.table("Orders", COLUMNS, orders)), locale, Path.of("orders.csv"));
 * }</pre>
 *
 * <p>A model is a map of attributes, or one object that the template takes, or null. What a template throws passes through, a checked exception as the cause of an {@link IllegalStateException}. No stream is closed.
 */
public final class ViewRenderer {
    private final ViewCatalog catalog;
    private final Config config;
    private final Supplier<Optional<Function<Object, String>>> jsonMapper;
    private final @Nullable String format;

    ViewRenderer(
            ViewCatalog catalog,
            Config config,
            Supplier<Optional<Function<Object, String>>> jsonMapper,
            @Nullable String format) {
        this.catalog = catalog;
        this.config = config;
        this.jsonMapper = jsonMapper;
        this.format = format;
    }

    /** Returns a renderer that chooses this format, as {@code ?format=} would: {@code text} or {@code csv}, say. By default it is the first that is offered. */
    public ViewRenderer format(String name) {
        return new ViewRenderer(catalog, config, jsonMapper, requireNonNull(name, "name"));
    }

    /**
     * Returns a view, or with {@code "name :: fragment"} a part of it, as text.
     *
     * @throws IllegalArgumentException if there is no such view, it lacks the format, or the format is binary
     */
    public String render(String view, @Nullable Object model, Locale locale) {
        ViewName name = ViewName.of(view);
        Offer offer = choose(offersOf(name), view);
        if (offer.format().matches("xlsx?")) {
            throw new IllegalArgumentException(
                    "The view \"" + view + "\" is " + offer.format() + ", which is no text; render it to a stream.");
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        write(offer, name.fragment(), model, locale, text);
        return text.toString(UTF_8);
    }

    /**
     * Writes a view to a stream, text as UTF-8.
     *
     * @throws IllegalArgumentException if there is no such view, or it lacks the format
     */
    public void render(String view, @Nullable Object model, Locale locale, OutputStream out) {
        ViewName name = ViewName.of(view);
        write(choose(offersOf(name), view), name.fragment(), model, locale, out);
    }

    /**
     * Writes a download to a stream.
     *
     * @throws IllegalArgumentException if it lacks the format
     */
    public void write(Download download, Locale locale, OutputStream out) {
        write(choose(download.offers(config.formats()), "The download"), null, null, locale, out);
    }

    /**
     * Creates or replaces a file, which after a failure is as it was. Unless a format was chosen, the file's extension chooses it.
     *
     * @throws IllegalArgumentException if the download lacks the format
     */
    public void write(Download download, Locale locale, Path file) {
        List<Offer> offers = download.offers(config.formats());
        String extension = extensionOf(file.toString());
        List<Offer> fitting = offers.stream()
                .filter(offer -> extensionOf(requireNonNull(offer.fileName())).equals(extension))
                .toList();
        if (format == null && offers.size() > 1 && fitting.isEmpty() && extension.matches("xls[xm]?|xml|csv")) {
            throw new IllegalArgumentException(file + " is named for a format that is not offered; use one of "
                    + offers.stream().map(Offer::format).toList() + ".");
        }
        Offer offer = choose(format != null || fitting.isEmpty() ? offers : fitting, "The download");
        Outputs.writeFile(file, out -> write(offer, null, null, locale, out));
    }

    private static String extensionOf(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    private List<Offer> offersOf(ViewName name) {
        List<Offer> offers = new ArrayList<>();
        catalog.find(name.view()).forEach(template -> template.addOffers(offers, config.formats(), null));
        if (offers.isEmpty()) {
            throw new IllegalArgumentException(
                    "There is no Undies view \"" + name.view() + "\"; use one of " + catalog.names() + ".");
        }
        return offers;
    }

    private Offer choose(List<Offer> offers, String owner) {
        return offers.stream()
                .filter(offer -> format == null || offer.format().equalsIgnoreCase(format))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(owner + " has no format \"" + format + "\"; use one of "
                        + offers.stream().map(Offer::format).toList() + "."));
    }

    @SuppressWarnings("try") // The mapping works through the thread.
    private void write(
            Offer offer, @Nullable String fragment, @Nullable Object model, Locale locale, OutputStream out) {
        requireNonNull(locale, "locale");
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
        if (model instanceof Map<?, ?> map) {
            map.forEach((name, value) -> attributes.put(String.valueOf(name), value));
        } else if (model != null) {
            attributes.put("model", model);
        }
        // No script runs in a mail, so deferred parts are awaited where they stand.
        Options whole =
                (config.localize() ? config.markupOptions().locale(locale) : config.markupOptions()).inOrder(true);
        Options markup = fragment == null ? whole : whole.fragment(fragment);
        WorkbookOptions workbook =
                config.localize() ? config.workbookOptions().locale(locale) : config.workbookOptions();
        try (JsonMapping mapping = new JsonMapping(jsonMapper.get().orElse(null))) {
            Surroundings.apart(
                    locale, () -> offer.body().write(offer.binder().bind(attributes), out, markup, workbook, () -> {}));
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            if (e instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            throw new IllegalStateException("Rendering failed: " + e, e);
        } finally {
            OpenSources.closeAllIn(attributes);
        }
    }
}
