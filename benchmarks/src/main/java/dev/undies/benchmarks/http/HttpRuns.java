package dev.undies.benchmarks.http;

import static java.util.Objects.requireNonNull;

import dev.undies.benchmarks.report.Results;
import dev.undies.benchmarks.workload.ChildJvm;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the servers side by side and takes turns between them, so that a noisy minute hits all alike. */
public final class HttpRuns {
    private static final List<String> ENGINES = List.of("undies", "jte", "thymeleaf");
    private static final int CLIENTS = 4;
    private static final int ROUNDS = 31;
    private static final int WARM_UP_PASSES = 3;
    private static final Duration WARM_UP = Duration.ofSeconds(15);
    private static final Duration TURN = Duration.ofSeconds(1);

    private HttpRuns() {}

    public static void run(Results results) throws Exception {
        List<Process> servers = new ArrayList<>();
        try {
            Map<String, Load> loads = new LinkedHashMap<>();
            for (String engine : ENGINES) {
                Process server = ChildJvm.start("512m", OrdersServer.class, engine);
                servers.add(server);
                loads.put(engine, Load.on(server));
            }
            pages(results, loads, 20, WARM_UP);
            pages(results, loads, 10_000, WARM_UP.dividedBy(6));
            exports(results, requireNonNull(loads.get("undies")));
        } finally {
            servers.forEach(Process::destroy);
        }
    }

    private static void pages(Results results, Map<String, Load> loads, int rows, Duration warmUp) throws Exception {
        String path = "/orders?rows=" + rows;
        Map<String, List<Double>> rates = new HashMap<>();
        // With the cores busy, each server's JIT needs about 30 s of load, and the client's too.
        for (int pass = 0; pass < WARM_UP_PASSES; pass++) {
            for (Load load : loads.values()) {
                load.run(path, CLIENTS, warmUp);
                load.text("/heap");
            }
        }
        for (int round = 0; round < ROUNDS; round++) {
            for (Map.Entry<String, Load> each : loads.entrySet()) {
                rates.computeIfAbsent(each.getKey(), engine -> new ArrayList<>())
                        .add(each.getValue().run(path, CLIENTS, TURN).requestsPerSecond());
            }
        }
        results.table("Over HTTP, " + rows + " rows", "Engine", "Requests/s", "First byte, ms", "Peak heap, MB");
        for (Map.Entry<String, Load> each : loads.entrySet()) {
            Load load = each.getValue();
            results.row(
                    each.getKey(),
                    Results.median(requireNonNull(rates.get(each.getKey()))),
                    load.run(path, 1, TURN).firstByteMillis(),
                    Double.valueOf(load.text("/heap")));
        }
    }

    private static void exports(Results results, Load load) throws Exception {
        results.table(
                "50 XLSX exports at once, " + OrdersServer.EXPORT_ROWS + " rows each",
                "Writer",
                "All done, s",
                "Server's CPU, s",
                "First byte, ms",
                "Peak heap, MB");
        for (String writer : List.of("undies", "fastexcel")) {
            String path = writer.equals("undies") ? "/export/undies" : "/export/peer?exporter=xlsx-" + writer;
            load.run(path, 2, Duration.ofSeconds(3));
            load.text("/heap");
            double used = Double.parseDouble(load.text("/cpu"));
            Load.Outcome outcome = load.run(path, 50, Duration.ZERO);
            used = Double.parseDouble(load.text("/cpu")) - used;
            results.row(writer, outcome.seconds(), used, outcome.firstByteMillis(), Double.valueOf(load.text("/heap")));
        }
    }
}
