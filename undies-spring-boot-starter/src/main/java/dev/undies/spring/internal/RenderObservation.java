package dev.undies.spring.internal;

import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;

/** The Micrometer observation {@code undies.render}. */
final class RenderObservation implements AutoCloseable {
    private final Observation observation;
    private final Observation.Scope scope;
    private final StreamedResponse out;
    private final long start = System.nanoTime();

    RenderObservation(ObservationRegistry registry, String view, String format, StreamedResponse out) {
        this.out = out;
        observation = Observation.createNotStarted("undies.render", registry)
                .contextualName("render " + view)
                .lowCardinalityKeyValue("view", view)
                .lowCardinalityKeyValue("format", format)
                .lowCardinalityKeyValue("outcome", "unknown")
                .start();
        scope = observation.openScope();
    }

    void outcome(String outcome) {
        observation.lowCardinalityKeyValue("outcome", outcome);
    }

    void failed(Throwable failure) {
        outcome("error");
        observation.error(failure);
    }

    @Override
    public void close() {
        if (!observation.isNoop()) {
            observation.highCardinalityKeyValue("bytes", Long.toString(out.bytes()));
            observation.highCardinalityKeyValue("rows", Long.toString(out.rows()));
            out.firstByteNanos()
                    .ifPresent(at -> observation.highCardinalityKeyValue(
                            "first.byte.ms", Long.toString((at - start) / 1_000_000)));
        }
        scope.close();
        observation.stop();
    }
}
