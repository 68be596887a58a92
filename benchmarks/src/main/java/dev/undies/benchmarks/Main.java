package dev.undies.benchmarks;

import dev.undies.benchmarks.growth.FeatureGrowth;
import dev.undies.benchmarks.growth.Growth;
import dev.undies.benchmarks.http.DownloadRuns;
import dev.undies.benchmarks.http.HttpRuns;
import dev.undies.benchmarks.jmh.JmhRuns;
import dev.undies.benchmarks.report.Results;
import java.nio.file.Path;
import java.util.List;

/** Runs the named parts, or all of them, and writes {@code target/results.md} and {@code target/performance.svg}. */
public final class Main {
    private static final List<String> PARTS =
            List.of("pages", "exports", "http", "database", "gzip", "growth", "features");

    private Main() {}

    public static void main(String[] arguments) throws Exception {
        Results results = new Results();
        for (String part : arguments.length == 0 ? PARTS : List.of(arguments)) {
            switch (part) {
                case "pages" -> JmhRuns.pages(results);
                case "exports" -> JmhRuns.exports(results);
                case "http" -> HttpRuns.run(results);
                case "database" -> DownloadRuns.database(results);
                case "gzip" -> DownloadRuns.gzip(results);
                case "growth" -> Growth.run(results);
                case "features" -> FeatureGrowth.run(results);
                default ->
                    throw new IllegalArgumentException("There is no part " + part + "; choose from " + PARTS + ".");
            }
            results.save(Path.of("target"));
        }
    }
}
