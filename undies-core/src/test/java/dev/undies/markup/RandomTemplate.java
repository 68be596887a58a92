package dev.undies.markup;

import static dev.undies.markup.Tags.raw;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * A template that one seed writes and another feeds. Like a real one, it makes much the same calls each time, with
 * literals in some places, data in others, and branches and loops that the data decides. Now and then it makes a
 * mistake.
 */
final class RandomTemplate {
    private static final List<String> USUAL_ELEMENTS =
            List.of("a", "div", "td", "my-widget", "an-element-with-a-long-name");
    private static final List<String> SPECIAL_ELEMENTS =
            List.of("img", "script", "meta", "base", "animate", "title", "pre", "body", "svg");
    private static final List<String> NAMES = List.of(
            "class",
            "title",
            "href",
            "src",
            "srcset",
            "action",
            "type",
            "content",
            "to",
            "onclick",
            "hx-post",
            "x-show",
            "xmlns",
            "xml:space",
            "checked",
            "@click",
            "data-a-rather-long-name");
    private static final List<String> VALUES = List.of(
            "",
            "plain",
            "two words, and so many more that no word holds them",
            "<&\"'>",
            "tab\tand\nline",
            "Zoë 東京 😀",
            "lone \uD800",
            "/path",
            "page.html",
            "java",
            "javascript:alert(1)",
            "http://example.org/",
            "//example.org",
            "preserve",
            "application/json",
            "http://www.w3.org/2000/svg");

    private final MarkupBuilder builder;
    private final Random data;
    private final Runnable beforeCall;
    private final List<String> mistakes = new ArrayList<>();
    private Element lastHandle;

    RandomTemplate(MarkupBuilder builder, long dataSeed, Runnable beforeCall) {
        this.builder = builder;
        this.beforeCall = beforeCall;
        data = new Random(dataSeed * 0x9E37_79B9_7F4A_7C15L);
    }

    /** Returns the messages of the failures that it caught. */
    List<String> write(long seed) {
        builder.text("x".repeat(data.nextInt(1100)));
        children(seed * 0x9E37_79B9_7F4A_7C15L, 0);
        return mistakes;
    }

    private void children(long seed, int depth) {
        Random code = new Random(seed);
        for (int count = depth > 3 ? 0 : 1 + code.nextInt(4); count > 0; count--) {
            long child = code.nextLong();
            if (code.nextInt(5) > 0 || data.nextBoolean()) {
                try {
                    child(new Random(child), depth);
                } catch (IllegalArgumentException | IllegalStateException e) {
                    mistakes.add(e.getMessage());
                    if (depth > 1 && data.nextBoolean()) {
                        throw e;
                    }
                }
            }
        }
    }

    private void child(Random code, int depth) {
        beforeCall.run();
        long inner = code.nextLong();
        switch (code.nextInt(24)) {
            case 0, 1 -> builder.text(value(code));
            case 2 -> builder.text(value(code), value(code), value(code));
            case 3 -> builder.each(Collections.nCopies(data.nextInt(4), 0), item -> children(inner, depth + 1));
            case 4 -> rarity(code);
            case 7 -> builder.raw(string(code));
            case 5, 6 -> leaf(code);
            default -> element(code, inner, depth);
        }
    }

    private void rarity(Random code) {
        switch (code.nextInt(6)) {
            case 0 -> builder.flush();
            case 1 -> builder.comment("note");
            case 2 -> builder.pop();
            case 3 -> builder.element("b").push();
            case 4 -> {
                if (lastHandle != null) {
                    lastHandle.title("late");
                }
            }
            default -> {
                if (data.nextInt(3) == 0) {
                    throw new IllegalStateException("The template's own");
                }
            }
        }
    }

    private void leaf(Random code) {
        if (builder instanceof Html h) {
            switch (code.nextInt(6)) {
                case 0 -> h.td(data.nextLong() >> data.nextInt(64));
                case 1 -> h.td(data.nextBoolean() ? data.nextGaussian() : data.nextInt(9999) / 100.0);
                case 2 -> h.title(value(code));
                case 3 -> h.script(value(code));
                default -> h.td(value(code));
            }
        }
    }

    private void element(Random code, long inner, int depth) {
        Element element = builder.element(pick(code.nextInt(5) > 0 ? USUAL_ELEMENTS : SPECIAL_ELEMENTS, code));
        lastHandle = element;
        for (int calls = code.nextInt(5); calls > 0; calls--) {
            beforeCall.run();
            String name = pick(NAMES, code);
            switch (code.nextInt(8)) {
                case 0 -> element.attr(name, string(code), value(code), value(code));
                case 1 -> element.href(string(code), data.nextInt()).hidden(data.nextInt(4) == 0);
                case 2, 3 -> element.classes(string(code), data.nextBoolean() ? "on" : null);
                default -> element.attr(name, value(code));
            }
        }
        beforeCall.run();
        switch (code.nextInt(8)) {
            case 0 -> element.text(value(code), value(code));
            case 1, 2 -> element.text(value(code));
            case 3, 4, 5 ->
                element.with(() -> {
                    children(inner, depth + 1);
                    beforeCall.run();
                });
            case 6 -> {
                element.push();
                children(inner, depth + 1);
                beforeCall.run();
                builder.pop();
            }
            default -> {}
        }
    }

    private String string(Random code) {
        String literal = pick(VALUES, code);
        return switch (code.nextInt(6)) {
            case 0 -> pick(VALUES, data);
            case 1, 2 -> new String(pick(VALUES, data).repeat(data.nextInt(20) > 0 ? 1 : data.nextInt(300)));
            default -> literal;
        };
    }

    private Object value(Random code) {
        String string = string(code);
        int usual = code.nextInt(20);
        return switch (data.nextInt(10) > 0 ? usual : data.nextInt(20)) {
            case 0 -> null;
            case 1 -> data.nextBoolean();
            case 2 -> data.nextInt();
            case 3 -> data.nextLong();
            case 4 -> raw(string);
            case 5 -> BigDecimal.valueOf(data.nextLong() >> data.nextInt(64), data.nextInt(12) - 2);
            case 6 -> LocalDate.ofEpochDay(data.nextInt(4_000_000));
            case 7 -> data.nextBoolean() ? (Object) data.nextFloat() : (Object) (data.nextInt(999) / 10.0);
            case 8 -> Tags.em().classes("captured").text(string);
            case 9 ->
                data.nextBoolean()
                        ? DayOfWeek.of(1 + data.nextInt(7))
                        : LocalDateTime.of(2026, 1, 2, 3, data.nextInt(60));
            default -> string;
        };
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
