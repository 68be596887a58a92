package dev.undies.markup;

import static dev.undies.markup.Tags.raw;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The short paths, with and without known constants, write what the full rules do. */
class ConstantsTest {
    private static final List<String> ELEMENTS =
            List.of("a", "img", "script", "meta", "base", "animate", "my-widget", "an-element-with-a-long-name");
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
    private static final int OFTEN = 30_000;

    @BeforeAll
    static void makeThemKnown() {
        Html.write(OutputStream.nullOutputStream(), h -> {
            for (String value : VALUES) {
                IntStream.range(0, OFTEN).forEach(i -> h.p(value));
                NAMES.stream()
                        .filter(name ->
                                !List.of("onclick", "srcset", "xml:space").contains(name)
                                        && !value.startsWith("javascript"))
                        .forEach(name -> IntStream.range(0, OFTEN / 6).forEach(i -> h.a().attr(name, value)));
            }
        });
    }

    @Test
    void aLiteralThatIsUsedOftenBecomesKnown() {
        Html.write(
                OutputStream.nullOutputStream(),
                h -> IntStream.range(0, OFTEN)
                        .forEach(i -> h.element("x-y").data("k", "a & b").text("1 < 2")));

        assertThat(Constants.find(AttributeName.of("data-k"), "a & b").encoded())
                .asString(UTF_8)
                .isEqualTo(" data-k=\"a &amp; b\"");
        assertThat(Constants.find(Escapes.HTML_TEXT, "1 < 2").encoded())
                .asString(UTF_8)
                .isEqualTo("1 &lt; 2");
        assertThat(Constants.find(Escapes.XML_TEXT, "1 < 2")).isNull();
    }

    @Test
    void usersDataIsNeverKept() {
        String secret = "card " + UUID.randomUUID();
        Html.write(
                OutputStream.nullOutputStream(),
                h -> IntStream.range(0, OFTEN)
                        .forEach(i -> h.p().classes(secret).title(secret).text(secret)));

        assertThat(Constants.find(AttributeName.CLASS, secret)).isNull();
        assertThat(Constants.find(AttributeName.of("title"), secret)).isNull();
        assertThat(Constants.find(Escapes.HTML_TEXT, secret)).isNull();
        assertThat(new String(secret).intern()).as("it was not interned either").isNotSameAs(secret);
    }

    @Test
    void aKnownUrlIsNoSafeStartUnlessItFixesTheScheme() {
        assertThat(Html.render(h -> h.a().href("java", "script:alert(1)"))).isEqualTo("<a href=\"about:invalid\"></a>");
    }

    @Test
    void randomTagsComeOutAsUnderTheFullRules() {
        for (int seed = 0; seed < 6000; seed++) {
            assertThat(outcome(seed, false)).as("seed %d", seed).isEqualTo(outcome(seed, true));
        }
    }

    private static String outcome(int seed, boolean inFull) {
        Random random = new Random(seed);
        Options options = Options.DEFAULT.strict(seed % 3 == 0).bufferSize(seed % 2 == 0 ? 1024 : 16 * 1024);
        try {
            return seed % 5 == 0
                    ? Xml.render(options, x -> x.element(seed % 2 == 0 ? "svg" : "feed", () -> tags(x, random, inFull)))
                    : Html.render(options, h -> tags(h, random, inFull));
        } catch (IllegalArgumentException | IllegalStateException e) {
            return e.getMessage();
        }
    }

    /** A value in an {@code Optional} takes no short path. */
    private static void tags(MarkupBuilder builder, Random random, boolean inFull) {
        builder.text("x".repeat(random.nextInt(1100)));
        for (int tags = 1 + random.nextInt(2); tags > 0; tags--) {
            Element element = builder.element(pick(ELEMENTS, random));
            for (int calls = random.nextInt(5); calls > 0; calls--) {
                String name = pick(NAMES, random);
                Object[] parts = {pick(VALUES, random), value(random), value(random)};
                Object value = value(random);
                switch (random.nextInt(4)) {
                    case 0 -> element.attr(name, inFull ? new Object[] {Optional.of(parts)} : parts);
                    case 1 -> addClasses(element, pick(VALUES, random), pick(VALUES, random), inFull);
                    default -> element.attr(name, inFull ? Optional.ofNullable(value) : value);
                }
            }
            if (random.nextInt(3) == 0) {
                Object[] content = {pick(VALUES, random), value(random), value(random)};
                element.text(inFull ? new Object[] {Optional.of(content)} : content);
            }
        }
    }

    private static void addClasses(Element element, String first, String second, boolean inFull) {
        if (inFull) {
            element.classes(List.of(new String(first), second));
        } else {
            element.classes(first, null, second);
        }
    }

    private static Object value(Random random) {
        return switch (random.nextInt(12)) {
            case 0 -> null;
            case 1 -> random.nextBoolean();
            case 2 -> random.nextInt();
            case 3 -> random.nextLong();
            case 4 -> raw(pick(VALUES, random));
            case 5 -> pick(VALUES, random).repeat(random.nextInt(300));
            default -> pick(VALUES, random);
        };
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
