package dev.undies.demo.markup;

import static dev.undies.markup.Tags.raw;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.Action;
import dev.undies.demo.support.Browser;
import dev.undies.markup.Html;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("interop")
class DeferredInBrowserTest {
    private static final int PAGES = 120;

    /** What a user gets: the markup, and which options are chosen. */
    private static final String STATE =
            "const state = root => root.innerHTML + [...root.querySelectorAll('select')].map(s => s.selectedIndex);";

    @AutoClose
    private static final Browser BROWSER = new Browser();

    @AutoClose
    private final Pages pages = new Pages();

    private final CompletableFuture<String> first = new CompletableFuture<>();
    private final CompletableFuture<String> second = new CompletableFuture<>();

    DeferredInBrowserTest() throws IOException {}

    @Test
    void aPageEndsUpAsItDoesInOrder() {
        compareRandomPages(h -> {}, """
                url => new Promise(done => {
                    const frame = document.body.appendChild(document.createElement('iframe'));
                    frame.onload = () => { done(state(frame.contentDocument.documentElement)); frame.remove(); };
                    frame.src = url;
                })""");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.0.4", "2.0.11"})
    void alsoWhenHtmxFetchesIt(String version) {
        String htmx = pages.library("htmx-" + version + "/dist/htmx.js");
        compareRandomPages(h -> h.script().src(htmx), """
                async url => {
                    htmx.config.defaultSettleDelay = 0;
                    const target = document.body.appendChild(document.createElement('div'));
                    await htmx.ajax('GET', url, {target, source: target});
                    target.remove();
                    return state(target).replace(/ class="(htmx-added)?"/g, '');
                }""");
    }

    @ParameterizedTest
    @CsvSource({"2.0.4,true", "2.0.11,true", "2.0.4,false", "2.0.11,false"})
    void aPartComesAliveUnderHtmx(String version, boolean fetched) {
        String htmx = pages.library("htmx-" + version + "/dist/htmx.js");
        pages.page("/pressed", h -> h.text("Pressed"));
        Action<Html, Exception> part = h -> {
            h.defer(first)
                    .with(text ->
                            h.button().id("late").attr("hx-get", "/pressed").text(text));
            first.complete("Press");
        };
        pages.page("/part", part);
        BROWSER.open(pages.page(
                "/page",
                h -> h.body(() -> {
                    h.script().src(htmx);
                    if (fetched) {
                        h.div().attr("hx-get", "/part").attr("hx-trigger", "load");
                    } else {
                        h.script(raw("htmx.process(document.body)"));
                        h.defer(second).with(h::p);
                        part.accept(h);
                    }
                })));
        BROWSER.awaitText("#late", "Press");
        BROWSER.evaluate("late.click()");
        BROWSER.awaitText("#late", "Pressed");
        second.complete("End");
    }

    @Test
    void aScriptMayAppendToTheBodyWhileAPartArrives() {
        BROWSER.open(pages.page(
                "/page",
                h -> h.body(() -> {
                    h.main(() -> h.defer(first).with(text -> {
                        h.b(text);
                        h.flush();
                        h.i(second.get());
                    }));
                    first.complete("one");
                })));
        BROWSER.eventually(() -> assertThat(BROWSER.evaluate("document.querySelectorAll('body > template').length"))
                .isEqualTo(1L));
        BROWSER.evaluate("document.body.append(document.createElement('aside'))");
        second.complete("two");
        BROWSER.awaitEnd();
        assertThat(BROWSER.evaluate("document.body.innerHTML"))
                .isEqualTo("<main><b>one</b><i>two</i></main><aside></aside>");
    }

    @Test
    void thePartsScriptsRunInOrderAndInPlace() {
        pages.serve("/library.js", "text/javascript", out -> out.write("ran.push('library')".getBytes(UTF_8)));
        BROWSER.load(pages.page(
                "/page",
                h -> h.body(() -> {
                    h.script(raw("ran = []"));
                    h.main(() -> h.defer(first).with(text -> {
                        h.script().type("module").text(raw("ran.push('module')"));
                        h.script().src("/library.js");
                        h.script().src("/missing.js");
                        h.script(raw("ran.push(document.currentScript.parentNode.nodeName)"));
                        h.defer(second).with(inner -> h.script(raw("ran.push('nested')")));
                        second.complete("");
                    }));
                    first.complete("");
                })));
        BROWSER.eventually(() -> assertThat((String) BROWSER.evaluate("ran.join()"))
                .isIn("library,MAIN,module,nested", "library,MAIN,nested,module"));
    }

    @Test
    void aPageWithoutABodyShowsEachPartAsItArrives() {
        BROWSER.open(pages.page("/page", h -> {
            h.defer(first).with(h::h1);
            h.defer(second).with(h::p);
            first.complete("Early");
        }));
        BROWSER.awaitText("h1", "Early");
        second.complete("Late");
        BROWSER.awaitText("p", "Late");
    }

    private void compareRandomPages(Action<Html, Exception> head, String load) {
        for (int page = 0; page < PAGES; page++) {
            long seed = page;
            pages.serve("/" + page + "/late", "text/html", out -> RandomPage.write(out, seed, false));
            pages.serve("/" + page + "/in-order", "text/html", out -> RandomPage.write(out, seed, true));
        }
        BROWSER.load(pages.page(
                "/harness",
                h -> h.body(() -> {
                    head.accept(h);
                    h.script(raw(STATE + "load = " + load));
                })));
        List<Object> ends = new ArrayList<>();
        for (int page = 0; page < PAGES; page++) {
            ends.add(BROWSER.evaluate("load('/" + page + "/in-order')"));
            assertThat(BROWSER.evaluate("load('/" + page + "/late')"))
                    .as("page " + page)
                    .isEqualTo(ends.get(page));
        }
        assertThat(ends.toString()).contains("<tbody><tr", "<option>", "<table><input");
    }
}
