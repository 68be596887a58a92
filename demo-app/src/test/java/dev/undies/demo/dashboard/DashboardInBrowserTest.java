package dev.undies.demo.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.demo.support.Browser;
import dev.undies.demo.support.EmbeddedDemo;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

@Tag("interop")
class DashboardInBrowserTest extends EmbeddedDemo {
    @AutoClose
    private final Browser browser = new Browser();

    @Test
    void panelsShowInTheOrderInWhichTheyFinish(@Autowired HeldPanels panels) {
        browser.open(client.url(HeldPanels.PATH));
        browser.awaitText("#sellers", "Loading…");

        panels.sellers.complete(List.of(new DashboardPage.Seller("Wool socks", 7)));
        browser.awaitText("#sellers tbody > tr > td", "Wool socks");
        panels.forecast.completeExceptionally(new IllegalStateException("No forecast."));
        browser.awaitText("#forecast", "Not available just now.");
        panels.unpaid.complete(BigDecimal.valueOf(42));
        browser.awaitText("#unpaid", "42");
        assertThat(browser.text("#revenue")).contains("Loading…");

        panels.revenue.complete(BigDecimal.valueOf(1234));
        browser.awaitText("#revenue", "1,234");
        browser.awaitEnd();
        assertThat(browser.text("body")).doesNotContain("Loading…");
    }

    @Test
    void htmxRefreshesTheFragment() {
        browser.load(client.url("/dashboard"));
        String before = browser.text("#latest > p");
        browser.element("#refresh").click();
        browser.eventually(() ->
                assertThat(browser.text("#latest > p")).startsWith("As of").isNotEqualTo(before));
        assertThat(browser.evaluate("document.querySelectorAll('#latest tbody tr').length"))
                .isEqualTo(5L);
    }
}
