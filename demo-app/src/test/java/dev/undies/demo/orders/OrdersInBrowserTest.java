package dev.undies.demo.orders;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.demo.support.Browser;
import dev.undies.demo.support.EmbeddedDemo;
import dev.undies.demo.support.Sheets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;

@Tag("interop")
class OrdersInBrowserTest extends EmbeddedDemo {
    @AutoClose
    private final Browser browser = new Browser();

    @Test
    void rowsShowBeforeThePageEnds(@Autowired HeldOrders orders) {
        CountDownLatch gate = orders.hold();
        browser.open(client.url(HeldOrders.PATH));
        browser.awaitText("tbody", "Early bird");
        assertThat(browser.evaluate("document.readyState")).isEqualTo("loading");

        gate.countDown();
        browser.awaitText("tbody", "Latecomer");
        browser.awaitEnd();
    }

    @Test
    void theFormShowsAnErrorAndThenSaves() {
        browser.load(client.url("/orders/new"));
        browser.element("#customer").sendKeys("Zoë & Sons");
        browser.element("#city option:nth-child(3)").click();
        browser.element("#product option:nth-child(2)").click();
        browser.element("form button").click();
        browser.awaitText(".error", "Enter a price.");
        browser.awaitEnd();

        browser.element("#price").sendKeys("19.90");
        browser.element("form button").click();
        browser.awaitText(".notice", "for Zoë & Sons is saved.");
    }

    @Test
    void aGoodDownloadIsSaved(@TempDir Path folder) throws Exception {
        browser.load(client.url("/orders?rows=300"));
        assertThat(browser.download("a[href$=xlsx]", folder)).isEqualTo("completed");
        assertThat(Sheets.onlySheet("xlsx", Files.readAllBytes(folder.resolve("orders.xlsx"))))
                .hasSize(302);
    }

    @Test
    void aBrokenDownloadIsMarkedAsFailed(@TempDir Path folder) {
        browser.load(client.url("/"));
        assertThat(browser.download("a[href$='failAt=150000']", folder)).isEqualTo("canceled");
        assertThat(folder.resolve("lab-rows.xlsx")).doesNotExist();
    }
}
