package dev.undies.benchmarks.http;

import dev.undies.benchmarks.report.Results;
import dev.undies.benchmarks.workload.ChildJvm;
import dev.undies.benchmarks.workload.Orders;
import dev.undies.benchmarks.workload.Sink;
import dev.undies.testing.PostgresServer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Times single large downloads over HTTP. The contestants take turns, and a figure is the median. */
public final class DownloadRuns {
    static final String[] TOMCATS_GZIP = {
        "--undies.sheet.gzip=false",
        "--server.compression.enabled=true",
        "--server.compression.mime-types=application/xml"
    };

    private static final int WARM_UP_ROUNDS = 3;
    private static final int ROUNDS = 7;

    private record Contestant(String name, Load server, String path, List<Double> seconds, List<Double> processor) {
        Contestant(String name, Load server, String path) {
            this(name, server, path, new ArrayList<>(), new ArrayList<>());
        }
    }

    private DownloadRuns() {}

    public static void database(Results results) throws Exception {
        try (PostgresServer database = new PostgresServer()) {
            DatabaseRoutes.fill(database.url(), Orders.make(500_000));
            Process server = ChildJvm.start("512m", OrdersServer.class, "undies", "--database=" + database.url());
            try {
                Load load = Load.on(server);
                compare(
                        results,
                        "500,000 rows from PostgreSQL to XLSX",
                        Stream.of("driver", "undies", "fastexcel")
                                .map(name -> new Contestant(name, load, "/database/" + name))
                                .toList());
            } finally {
                server.destroy();
            }
        }
    }

    public static void gzip(Results results) throws Exception {
        String path = "/export/undies?format=xmlss";
        List<String> arguments = new ArrayList<>(List.of("undies", "--orders=100000"));
        List<Process> servers = new ArrayList<>();
        try {
            servers.add(ChildJvm.start("512m", OrdersServer.class, arguments.toArray(String[]::new)));
            arguments.addAll(List.of(TOMCATS_GZIP));
            servers.add(ChildJvm.start("512m", OrdersServer.class, arguments.toArray(String[]::new)));
            compare(
                    results,
                    "100,000 orders as gzipped XMLSS",
                    List.of(
                            new Contestant("undies", Load.on(servers.get(0)), path),
                            new Contestant("tomcat", Load.on(servers.get(1)), path)));
        } finally {
            servers.forEach(Process::destroy);
        }
    }

    private static void compare(Results results, String title, List<Contestant> contestants) throws Exception {
        Map<String, Long> sizes = new HashMap<>();
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            for (Contestant each : contestants) {
                double used = Double.parseDouble(each.server.text("/cpu"));
                long start = System.nanoTime();
                Sink body = new Sink();
                each.server.download(each.path, body);
                if (round >= 0) {
                    each.seconds.add((System.nanoTime() - start) / 1e9);
                    each.processor.add(Double.parseDouble(each.server.text("/cpu")) - used);
                    sizes.put(each.name, body.count());
                }
            }
        }
        Contestant first = contestants.get(0);
        results.table(title, "Way", "s", "Time against " + first.name, "Server's CPU, s", "Sent, MB");
        for (Contestant each : contestants) {
            double seconds = Results.median(each.seconds);
            results.row(
                    each.name,
                    seconds,
                    seconds / Results.median(first.seconds),
                    Results.median(each.processor),
                    sizes.getOrDefault(each.name, 0L) / 1e6);
        }
    }
}
