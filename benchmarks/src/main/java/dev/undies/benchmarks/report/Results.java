package dev.undies.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables of one run, in Markdown, and its bar charts. Each line is printed as it is added. */
public final class Results {
    private final StringBuilder markdown = new StringBuilder();
    private final BarChart chart = new BarChart();

    public void table(String title, String... headers) {
        line("\n### " + title + "\n");
        row((Object[]) headers);
        line("|" + " --- |" + " ---: |".repeat(headers.length - 1));
    }

    public void row(Object... cells) {
        line(Stream.of(cells)
                .map(cell -> cell instanceof Double number ? rounded(number) : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |")));
    }

    public BarChart chart() {
        return chart;
    }

    public void save(Path folder) throws IOException {
        Files.writeString(folder.resolve("results.md"), markdown);
        Files.writeString(folder.resolve("performance.svg"), chart.toSvg());
    }

    public static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    static String rounded(double number) {
        return String.format(Locale.ROOT, number >= 100 ? "%,.0f" : number >= 10 ? "%.1f" : "%.2f", number);
    }

    private void line(String text) {
        markdown.append(text).append('\n');
        System.out.println(text);
    }
}
