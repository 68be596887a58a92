package dev.undies.markup;

import dev.undies.Action;
import dev.undies.Block;
import dev.undies.data.SourceException;
import java.util.List;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Writes the placeholders of deferred parts, and later their content in the order in which it arrives. */
final class LateParts {
    record Part<T>(
            CompletionStage<T> stage,
            long deadline,
            Action<? super T, ?> content,
            @Nullable Action<? super Throwable, ?> fallback) {

        /** Returns what to write for this outcome. */
        Block<?> outcome(T value, @Nullable Throwable failure) {
            return failure == null ? () -> content.accept(value) : failed(failure);
        }

        Block<?> failed(Throwable failure) {
            Throwable cause =
                    failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
            return () -> {
                if (fallback == null) {
                    throw unchecked(cause);
                }
                fallback.accept(cause);
            };
        }
    }

    /** A part whose placeholder is written. The parts up to {@code lastInside} stand in that placeholder. */
    private record Waiting(int id, Part<?> part, PartPlace place, int lastInside) {}

    private record Arrival(Waiting part, Block<?> write) {}

    private final Html h;
    private final MarkupWriter writer;
    private final boolean inOrder;

    /** Tells this document's parts from those of another response on the same page. */
    private final String idPrefix =
            "u" + Long.toString(ThreadLocalRandom.current().nextLong() >>> 24, Character.MAX_RADIX) + "-";

    private final NavigableMap<Integer, Waiting> waiting = new TreeMap<>();
    private final Queue<Waiting> byDeadline =
            new PriorityQueue<>((one, other) -> Long.signum(one.part.deadline - other.part.deadline));
    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
    private int lastId;
    private boolean scriptDefined;

    /** The place of the part whose late content is being written, and the depth at which that content stands. */
    private @Nullable PartPlace latePlace;

    private int lateDepth;

    LateParts(Html h) {
        this.h = h;
        writer = h.writer;
        // A fragment is swapped in whole, so scripts that arrive bit by bit would gain nothing.
        inOrder = h.options.values.inOrder || h.options.values.fragment != null;
    }

    <T> void add(Part<T> part, Block<?> placeholder) {
        if (h.isSkipping()) {
            return;
        }
        CompletableFuture<Block<?>> outcome = new CompletableFuture<>();
        part.stage.whenComplete((value, failure) -> outcome.complete(part.outcome(value, failure)));
        writer.settle();
        if (inOrder || outcome.isDone() || writer.isInside(ElementName.OPAQUE, lateDepth)) {
            run(await(part, outcome));
            return;
        }
        int id = ++lastId;
        PartPlace place = latePlace != null && writer.depth() == lateDepth ? latePlace : PartPlace.in(writer.parent());
        h.raw(place.marker(idPrefix + id + "s"));
        run(placeholder);
        h.raw(place.marker(idPrefix + id + "e"));
        Waiting added = new Waiting(id, part, place, lastId);
        waiting.put(id, added);
        byDeadline.add(added);
        part.stage.whenComplete((value, failure) -> arrivals.add(new Arrival(added, part.outcome(value, failure))));
    }

    void writeAll() {
        writer.settle();
        // No script would run there, so the parts wait for the end of the body.
        if (writer.isInside(ElementName.OPAQUE, 0)) {
            return;
        }
        while (!waiting.isEmpty()) {
            h.flush();
            Arrival arrival = next();
            Waiting part = arrival.part;
            if (waiting.remove(part.id) != null) {
                waiting.subMap(part.id, false, part.lastInside, true).clear();
                writeLate(part, arrival.write);
            }
        }
    }

    private void writeLate(Waiting part, Block<?> content) {
        String id = idPrefix + part.id;
        // The indentation here is not that of the part's place, where whitespace might show.
        writer.suspendIndenting(true);
        try {
            if (PartPlace.in(writer.parent()) == PartPlace.TOP) {
                // A browser begins the body only at something that cannot stand in the head.
                h.span().id(id + "b").hidden();
            }
            h.template().id(id + "t").with(() -> wrap(part.place.wrappers(), part.place, content));
            h.script()
                    .nonce(h.options.values.nonce)
                    .text(
                            Tags.raw(scriptDefined ? "" : PartScript.DEFINITION),
                            Tags.raw(PartScript.call(id, part.place)));
            scriptDefined = true;
        } finally {
            writer.suspendIndenting(false);
            latePlace = null;
            lateDepth = 0;
        }
    }

    private void wrap(List<String> wrappers, PartPlace place, Block<?> content) {
        if (!wrappers.isEmpty()) {
            h.element(wrappers.get(0), () -> wrap(wrappers.subList(1, wrappers.size()), place, content));
            return;
        }
        latePlace = place;
        lateDepth = writer.depth();
        String edge = place == PartPlace.TABLE ? "<tr></tr>" : "";
        h.raw(edge);
        run(content);
        h.raw(edge);
    }

    private Block<?> await(Part<?> part, CompletableFuture<Block<?>> outcome) {
        if (!outcome.isDone()) {
            h.flush();
        }
        try {
            return outcome.get(part.deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            return part.failed(timedOut());
        } catch (InterruptedException | ExecutionException e) {
            throw unchecked(e);
        }
    }

    private Arrival next() {
        while (!waiting.containsKey(byDeadline.element().id)) {
            byDeadline.remove();
        }
        Waiting soonest = byDeadline.element();
        try {
            Arrival arrival = arrivals.poll(soonest.part.deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            return arrival != null ? arrival : new Arrival(soonest, soonest.part.failed(timedOut()));
        } catch (InterruptedException e) {
            throw unchecked(e);
        }
    }

    private static TimeoutException timedOut() {
        return new TimeoutException("The data did not arrive within the part's timeout");
    }

    private static void run(Block<?> block) {
        try {
            block.run();
        } catch (Exception e) {
            throw unchecked(e);
        }
    }

    private static RuntimeException unchecked(Throwable failure) {
        if (failure instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
        return failure instanceof RuntimeException same ? same : new SourceException("A deferred part failed", failure);
    }
}
