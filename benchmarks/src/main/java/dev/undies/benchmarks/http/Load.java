package dev.undies.benchmarks.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undies.benchmarks.report.Results;
import dev.undies.benchmarks.workload.Sink;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Bounded load on one loopback port. Every body is read to its end. */
record Load(int port) {
    /** What a number of clients saw together. */
    record Outcome(double requestsPerSecond, double firstByteMillis, double seconds) {}

    /** For an {@link OrdersServer}, once it has started. */
    static Load on(Process server) throws IOException {
        return new Load(Integer.parseInt(server.inputReader(UTF_8).readLine()));
    }

    /** Each client asks once, and then again until the time is up. */
    Outcome run(String path, int clients, Duration time) throws Exception {
        long start = System.nanoTime();
        Callable<List<Double>> client = () -> {
            List<Double> waits = new ArrayList<>();
            Sink sink = new Sink();
            do {
                long sent = System.nanoTime();
                try (InputStream body = open(path, "identity")) {
                    sink.write(body.read());
                    waits.add((System.nanoTime() - sent) / 1e6);
                    body.transferTo(sink);
                }
            } while (System.nanoTime() - start < time.toNanos());
            return waits;
        };
        ExecutorService threads = Executors.newFixedThreadPool(clients);
        try {
            List<Double> waits = new ArrayList<>();
            for (Future<List<Double>> each : threads.invokeAll(Collections.nCopies(clients, client))) {
                waits.addAll(each.get());
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            return new Outcome(waits.size() / seconds, Results.median(waits), seconds);
        } finally {
            threads.shutdownNow();
        }
    }

    String text(String path) throws IOException {
        try (InputStream body = open(path, "identity")) {
            return new String(body.readAllBytes(), UTF_8);
        }
    }

    /** Accepts gzip, and copies the body as it was sent. */
    void download(String path, OutputStream target) throws IOException {
        try (InputStream body = open(path, "gzip")) {
            body.transferTo(target);
        }
    }

    private InputStream open(String path, String encoding) throws IOException {
        HttpURLConnection connection = (HttpURLConnection)
                URI.create("http://127.0.0.1:" + port + path).toURL().openConnection();
        connection.setRequestProperty("Accept", "text/html,*/*;q=0.8");
        connection.setRequestProperty("Accept-Encoding", encoding);
        connection.setReadTimeout(120_000);
        return connection.getInputStream();
    }
}
