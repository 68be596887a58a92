package dev.undies.benchmarks.report;

import dev.undies.markup.Options;
import dev.undies.markup.Xml;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Groups of horizontal bars, each group scaled to its fastest entry. */
public final class BarChart {
    private static final int LINE = 22;
    private static final int LEFT = 190;
    private static final int LONGEST = 440;

    private final Map<String, Map<String, Double>> groups = new LinkedHashMap<>();

    /** {@code speed} is relative to the group's reference. */
    public void add(String group, String name, double speed) {
        groups.computeIfAbsent(group, title -> new LinkedHashMap<>()).put(name, speed);
    }

    String toSvg() {
        int lines = groups.values().stream().mapToInt(bars -> bars.size() + 2).sum();
        return Xml.render(
                Options.DEFAULT.indent(1),
                x -> x.element("svg")
                        .attr("xmlns", "http://www.w3.org/2000/svg")
                        .attr("width", LEFT + LONGEST + 70)
                        .attr("height", lines * LINE)
                        .attr("font-family", "sans-serif")
                        .attr("font-size", 13)
                        .with(() -> {
                            x.element("rect")
                                    .attr("width", "100%")
                                    .attr("height", "100%")
                                    .attr("fill", "#fff");
                            int y = LINE;
                            for (Map.Entry<String, Map<String, Double>> group : groups.entrySet()) {
                                x.element("text")
                                        .attr("x", 12)
                                        .attr("y", y)
                                        .attr("font-weight", "bold")
                                        .text(group.getKey());
                                double fastest =
                                        Collections.max(group.getValue().values());
                                for (Map.Entry<String, Double> bar :
                                        group.getValue().entrySet()) {
                                    y += LINE;
                                    bar(x, y, bar.getKey(), bar.getValue(), fastest);
                                }
                                y += 2 * LINE;
                            }
                        }));
    }

    private static void bar(Xml x, int y, String name, double speed, double fastest) {
        long length = Math.max(1, Math.round(LONGEST * speed / fastest));
        x.element("text")
                .attr("x", LEFT - 8)
                .attr("y", y)
                .attr("text-anchor", "end")
                .text(name);
        x.element("rect")
                .attr("x", LEFT)
                .attr("y", y - 13)
                .attr("width", length)
                .attr("height", 16)
                .attr("fill", name.contains("undies") ? "#4f46e5" : "#a8b0bd");
        x.element("text").attr("x", LEFT + length + 6).attr("y", y).text(Results.rounded(speed), " ×");
    }
}
