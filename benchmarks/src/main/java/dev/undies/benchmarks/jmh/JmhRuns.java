package dev.undies.benchmarks.jmh;

import static java.util.Objects.requireNonNull;

import dev.undies.benchmarks.export.Exporter;
import dev.undies.benchmarks.report.Results;
import dev.undies.benchmarks.workload.Order;
import dev.undies.benchmarks.workload.Sink;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH, one fork at a time. Undies and its closest peers take turns for several rounds; the others run once. */
public final class JmhRuns {
    private static final int ROUNDS = 3;

    private record Samples(List<Double> micros, List<Double> bytes) {
        /** A neighbour on a shared machine can slow whole forks down by half, but nothing speeds one up. */
        double time() {
            return Collections.min(micros);
        }
    }

    /** {@code close} holds Undies first and the reference last. */
    private record Contest(
            Class<?> benchmark, String who, String what, String workload, List<String> close, List<String> others) {
        Map<String, Samples> run(int rounds) throws RunnerException {
            Map<String, Samples> samples = new LinkedHashMap<>();
            for (int round = 0; round < rounds; round++) {
                for (String name : close) {
                    fork(name, samples);
                }
            }
            for (String name : others) {
                fork(name, samples);
            }
            return samples;
        }

        String reference() {
            return close.get(close.size() - 1);
        }

        private void fork(String name, Map<String, Samples> all) throws RunnerException {
            Samples samples = all.computeIfAbsent(name, unused -> new Samples(new ArrayList<>(), new ArrayList<>()));
            OptionsBuilder options = new OptionsBuilder();
            options.include(benchmark.getName())
                    .param(who, name)
                    .param(what, workload)
                    .mode(Mode.AverageTime)
                    .timeUnit(TimeUnit.MICROSECONDS)
                    .forks(1)
                    .jvmArgs("-Xms1g", "-Xmx1g")
                    .warmupIterations(1)
                    .warmupTime(TimeValue.seconds(3))
                    .measurementIterations(benchmark == ExportBenchmark.class ? 5 : 20)
                    .measurementTime(TimeValue.milliseconds(100))
                    .addProfiler(GCProfiler.class)
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT);
            for (IterationResult iteration :
                    new Runner(options).runSingle().getAggregatedResult().getIterationResults()) {
                samples.micros.add(iteration.getPrimaryResult().getScore());
                samples.bytes.add(requireNonNull(iteration.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore());
            }
        }
    }

    private JmhRuns() {}

    public static void pages(Results results) throws RunnerException {
        List<String> close = List.of("undies", "jstachio");
        List<String> others = List.of("jte", "htmlflow", "j2html", "thymeleaf");
        for (String page : List.of("shop", "quotes")) {
            page(
                    results,
                    page.equals("shop") ? "Shop" : "Quotes",
                    new Contest(
                            SiteBenchmark.class,
                            "engine",
                            "page",
                            page,
                            List.of("undies", "jte", "jstachio"),
                            List.of("thymeleaf")));
        }
        for (String rows : List.of("10000", "20")) {
            page(
                    results,
                    "Table of " + rows + " rows",
                    new Contest(PageBenchmark.class, "engine", "page", rows, close, others));
        }
        page(
                results,
                "Landing page",
                new Contest(
                        PageBenchmark.class,
                        "engine",
                        "page",
                        "landing",
                        List.of("undies", "undies-uncaptured", "jstachio"),
                        others));
    }

    private static void page(Results results, String title, Contest contest) throws RunnerException {
        Map<String, Samples> samples = contest.run(ROUNDS);
        results.table(title, "Engine", "µs", "Speed against JStachio", "Bytes allocated per page");
        samples.forEach((name, each) -> {
            double speed = requireNonNull(samples.get(contest.reference())).time() / each.time();
            results.row(name, each.time(), speed, Results.median(each.bytes));
            results.chart().add(title + ", speed against JStachio", name, speed);
        });
    }

    public static void exports(Results results) throws Exception {
        for (String data : List.of("orders", "foreign")) {
            boolean orders = data.equals("orders");
            results.table(
                    orders ? "Export of 200,000 orders" : "Export of 50,000 orders with long non-Latin text",
                    "Writer",
                    "ms",
                    "Speed against the reference",
                    "File, MB",
                    "Bytes allocated per row");
            List<String> ways = orders ? List.of("undies", "undies-unboxed", "undies-properties") : List.of("undies");

            List<String> byHand = orders ? List.of("undies-rows") : List.of();
            export(
                    results,
                    data,
                    "xlsx",
                    List.of("undies", "fastexcel"),
                    orders
                            ? List.of("undies-unboxed", "undies-rows", "undies-zlib2", "sxssf", "deferred-sxssf")
                            : List.of());
            export(results, data, "xmlss", List.of("undies", "xmlstreamwriter"), byHand);
            export(
                    results,
                    data,
                    "csv",
                    Stream.concat(ways.stream(), Stream.of("fastcsv")).toList(),
                    byHand);
        }
    }

    private static void export(Results results, String data, String format, List<String> close, List<String> others)
            throws Exception {
        Contest contest = new Contest(
                ExportBenchmark.class,
                "exporter",
                "data",
                data,
                close.stream().map(name -> format + "-" + name).toList(),
                others.stream().map(name -> format + "-" + name).toList());
        Map<String, Samples> samples = contest.run(ROUNDS);
        List<Order> orders = ExportBenchmark.workload(data);
        for (Map.Entry<String, Samples> each : samples.entrySet()) {
            Sink file = new Sink();
            Exporter.named(each.getKey()).write(orders, file);
            double time = each.getValue().time();
            double speed = requireNonNull(samples.get(contest.reference())).time() / time;
            results.row(
                    each.getKey(),
                    time / 1000,
                    speed,
                    file.count() / 1e6,
                    Results.median(each.getValue().bytes) / orders.size());
            if (data.equals("orders")) {
                results.chart()
                        .add(
                                "Export of 200,000 rows, speed against " + close.get(close.size() - 1),
                                each.getKey(),
                                speed);
            }
        }
    }
}
