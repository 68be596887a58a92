package dev.undies.markup;

import dev.undies.Action;
import dev.undies.Block;
import dev.undies.data.SourceException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Writes the placeholders of deferred parts, and later their content in the order in which it arrives. */
final class LateParts {
    /**
     * Replaces what stands between a part's two comments with the template before this script. Comments are allowed
     * anywhere, even between rows, and users cannot forge these, since theirs never hold an angle bracket.
     */
    private static final String MOVE_INTO_PLACE = "(function(n,s){var t=s.previousElementSibling,"
            + "w=document.createTreeWalker(document,128),r=document.createRange(),c;"
            + "while(c=w.nextNode()){if(c.data=='part<'+n)r.setStartBefore(c);"
            + "if(c.data=='part>'+n){r.setEndBefore(c);r.deleteContents();c.replaceWith(t.content);break}}"
            + "t.remove();s.remove()})(";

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

    private record Arrival(int id, Block<?> write) {}

    private final Html h;
    private final boolean inOrder;
    private final Map<Integer, Part<?>> waiting = new HashMap<>();
    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
    private int lastId;

    LateParts(Html h) {
        this.h = h;
        // A fragment is swapped in whole, so scripts that arrive bit by bit would gain nothing.
        inOrder = h.options.values.inOrder || h.options.values.fragment != null;
    }

    <T> void add(Part<T> part, Block<?> placeholder) {
        if (h.isSkipping()) {
            return;
        }
        int id = ++lastId;
        CompletableFuture<Block<?>> outcome = new CompletableFuture<>();
        part.stage.whenComplete((value, failure) -> outcome.complete(part.outcome(value, failure)));
        h.writer.settle();
        if (inOrder || outcome.isDone() || h.writer.isInside(ElementName.OPAQUE)) {
            run(await(part, outcome));
            return;
        }
        h.writer.content.writeInvisible("A deferred part", "<!--part<" + id + "-->");
        run(placeholder);
        h.writer.content.writeInvisible("A deferred part", "<!--part>" + id + "-->");
        waiting.put(id, part);
        part.stage.whenComplete((value, failure) -> arrivals.add(new Arrival(id, part.outcome(value, failure))));
    }

    void writeAll() {
        while (!waiting.isEmpty()) {
            h.flush();
            Arrival arrival = next();
            if (waiting.remove(arrival.id) != null) {
                h.template(() -> run(arrival.write));
                h.script()
                        .nonce(h.options.values.nonce)
                        .text(Tags.raw(MOVE_INTO_PLACE + arrival.id + ",document.currentScript)"));
            }
        }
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
        long now = System.nanoTime();
        Map.Entry<Integer, Part<?>> soonest =
                Collections.min(waiting.entrySet(), Comparator.comparingLong(entry -> entry.getValue().deadline - now));
        try {
            Arrival arrival = arrivals.poll(soonest.getValue().deadline - now, TimeUnit.NANOSECONDS);
            return arrival != null
                    ? arrival
                    : new Arrival(soonest.getKey(), soonest.getValue().failed(timedOut()));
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
