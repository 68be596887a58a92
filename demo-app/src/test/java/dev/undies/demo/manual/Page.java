package dev.undies.demo.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One Markdown file of the manual, split into prose and fenced blocks. */
record Page(Path file, List<String> prose, List<Fence> fences) {
    private static final Path ROOT = Path.of("..");
    private static final Pattern LINK = Pattern.compile("]\\((?![a-z]+:)([^)\\s]+)\\)");

    /** {@code line} is that of the opening backticks, and {@code info} what follows them. */
    record Fence(int line, String info, List<String> lines) {
        String text() {
            return String.join("\n", lines);
        }
    }

    static List<Page> all() throws IOException {
        List<Page> pages = new ArrayList<>();
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            for (Path file : Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .toList()) {
                if (file.toString().endsWith(".md") && Files.exists(file)) {
                    pages.add(read(file));
                }
            }
        }
        return pages;
    }

    static Page read(Path file) throws IOException {
        List<String> prose = new ArrayList<>();
        List<Fence> fences = new ArrayList<>();
        Fence open = null;
        for (String line : Files.readAllLines(file)) {
            boolean edge = line.strip().startsWith("```");
            // Fenced lines stay as empty ones, so that an index is a line number.
            prose.add(edge || open != null ? "" : line);
            if (edge && open == null) {
                open = new Fence(prose.size(), line.strip().substring(3), new ArrayList<>());
                fences.add(open);
            } else if (edge) {
                open = null;
            } else if (open != null) {
                open.lines().add(line);
            }
        }
        return new Page(file, prose, fences);
    }

    List<Fence> examples() {
        return fences.stream().filter(fence -> fence.info().equals("java")).toList();
    }

    List<String> brokenLinks() throws IOException {
        List<String> broken = new ArrayList<>();
        for (int i = 0; i < prose.size(); i++) {
            String line = prose.get(i).replaceAll("`[^`]*`", "");
            for (String link :
                    LINK.matcher(line).results().map(match -> match.group(1)).toList()) {
                if (!resolves(link)) {
                    broken.add(place(i + 1) + ": " + link);
                }
            }
        }
        return broken;
    }

    String place(int line) {
        return this + ":" + line;
    }

    @Override
    public String toString() {
        return file.getFileName().toString();
    }

    private boolean resolves(String link) throws IOException {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? file : file.resolveSibling(parts[0]);
        return Files.exists(target) && (parts.length == 1 || read(target).hasHeading(parts[1]));
    }

    /** Anchors are spelled as GitHub spells them. */
    private boolean hasHeading(String anchor) {
        return prose.stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.replaceAll("^#+ |[^\\p{L}\\d _-]", "").replace(' ', '-'))
                .anyMatch(heading -> heading.toLowerCase(Locale.ROOT).equals(anchor));
    }
}
