package dev.undies.demo.markup;

import dev.undies.Block;
import dev.undies.markup.Html;
import dev.undies.markup.Options;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** A valid page with deferred parts all over it. The same seed gives the same page, whatever the order of arrival. */
final class RandomPage {
    private enum Place {
        FLOW,
        PHRASE,
        TABLE,
        SECTION,
        ROW,
        LIST,
        SELECT,
        HEAD
    }

    private final List<CompletableFuture<Long>> pending = new ArrayList<>();
    private final Html h;

    private RandomPage(OutputStream out, long seed, boolean inOrder) {
        Random order = new Random(seed);
        // The builder flushes before it waits, and then some part arrives.
        h = Html.to(
                new FilterOutputStream(out) {
                    @Override
                    public void write(byte[] bytes, int offset, int length) throws IOException {
                        out.write(bytes, offset, length);
                    }

                    @Override
                    public void flush() throws IOException {
                        out.flush();
                        if (!pending.isEmpty()) {
                            pending.remove(order.nextInt(pending.size())).complete(0L);
                        }
                    }
                },
                Options.DEFAULT.inOrder(inOrder));
    }

    static void write(OutputStream out, long seed, boolean inOrder) {
        RandomPage page = new RandomPage(out, seed, inOrder);
        Html h = page.h;
        if (seed % 3 == 0) {
            page.fill(Place.FLOW, seed, 0);
        } else {
            h.doctype();
            h.html(() -> {
                h.head(() -> page.fill(Place.HEAD, -seed, 2));
                h.body(() -> page.fill(Place.FLOW, seed, 0));
            });
        }
        h.finish();
    }

    private void fill(Place place, long seed, int depth) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int left = depth == 0 ? 5 : depth > 4 ? 0 : random.nextInt(4); left > 0; left--) {
            long inner = random.nextLong();
            if (random.nextInt(3) == 0) {
                CompletableFuture<Long> data = new CompletableFuture<>();
                // A flush may pick a part that nothing waits for just then.
                pending.add(data.completeOnTimeout(0L, 30, TimeUnit.MILLISECONDS));
                h.defer(data)
                        .placeholder(() -> fill(place, ~inner, depth + 2))
                        .with(unused -> fill(place, inner, depth + 1));
            } else {
                node(
                        place,
                        random.nextInt(12),
                        "t" + random.nextInt(100),
                        child -> () -> fill(child, inner, depth + 1));
            }
        }
        if (depth == 2 && seed % 5 == 0 && place != Place.HEAD) {
            h.awaitDeferred();
        }
    }

    private void node(Place place, int choice, String text, Function<Place, Block<RuntimeException>> content) {
        switch (place) {
            case FLOW -> {
                switch (choice) {
                    case 0, 1, 2 -> h.table(content.apply(Place.TABLE));
                    case 3 -> h.div(content.apply(Place.FLOW));
                    case 4 -> h.ul(content.apply(Place.LIST));
                    case 5 -> h.p(content.apply(Place.PHRASE));
                    case 6 -> h.pre(content.apply(Place.PHRASE));
                    case 7 -> h.select(content.apply(Place.SELECT));
                    default -> node(Place.PHRASE, choice, text, content);
                }
            }
            case PHRASE -> {
                switch (choice % 4) {
                    case 0 -> h.span(content.apply(Place.PHRASE));
                    case 1 -> h.svg(() -> h.element("text", text));
                    default -> h.text(text, "\n");
                }
            }
            case TABLE, SECTION -> {
                if (choice < 3) {
                    h.input().type("hidden").name(text);
                } else if (choice < 6 && place == Place.TABLE) {
                    h.element(List.of("thead", "tbody", "tfoot").get(choice - 3), content.apply(Place.SECTION));
                } else {
                    h.tr().title(text).with(content.apply(Place.ROW));
                }
            }
            case ROW -> {
                if (choice < 3) {
                    h.input().type("hidden").name(text);
                } else {
                    h.td(content.apply(Place.FLOW));
                }
            }
            case LIST -> h.li(content.apply(Place.FLOW));
            case SELECT -> h.option(text);
            case HEAD -> h.meta().name(text).content("");
        }
    }
}
