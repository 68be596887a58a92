package dev.undies.demo.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.undies.testing.Programs;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.openqa.selenium.By;
import org.openqa.selenium.PageLoadStrategy;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.json.Json;

/** The system's Chromium. It does not wait for pages to end, so that tests can look at one that is still arriving. */
public final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final ChromeDriver driver;

    public Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Programs.find("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if (Programs.ROOT) {
            options.addArguments("--no-sandbox");
        }
        options.setPageLoadStrategy(PageLoadStrategy.NONE);
        // This log carries the state of downloads.
        options.setCapability("goog:loggingPrefs", Map.of("performance", "ALL"));
        // With both programs named, Selenium downloads nothing.
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Programs.find("chromedriver").toFile())
                        .build(),
                options);
    }

    public void open(String url) {
        driver.get(url);
        awaitValue("location.href", url);
    }

    public void load(String url) {
        open(url);
        awaitEnd();
    }

    public void awaitEnd() {
        awaitValue("document.readyState", "complete");
    }

    public Object evaluate(String expression) {
        return driver.executeScript("return " + expression);
    }

    public WebElement element(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** The text that shows in the first match, or nothing. */
    public String text(String selector) {
        return (String) driver.executeScript(
                "const found = document.querySelector(arguments[0]); return found?.checkVisibility() ? found.innerText : ''",
                selector);
    }

    public void awaitText(String selector, String expected) {
        eventually(() -> assertThat(text(selector)).as(selector).contains(expected));
    }

    public void eventually(Runnable assertion) {
        await().atMost(PATIENCE).pollInSameThread().untilAsserted(assertion::run);
    }

    /** Follows a link, and returns how the download ended: "completed", or "canceled", which covers failure. */
    public String download(String linkSelector, Path folder) {
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        element(linkSelector).click();
        return await().atMost(PATIENCE.multipliedBy(2))
                .pollInSameThread()
                .until(this::endOfDownload, Optional::isPresent)
                .orElseThrow();
    }

    @Override
    public void close() {
        driver.quit();
    }

    private Optional<String> endOfDownload() {
        return driver.manage().logs().get("performance").getAll().stream()
                .map(entry -> new Json()
                        .<Map<String, Map<String, Object>>>toType(entry.getMessage(), Json.MAP_TYPE)
                        .get("message"))
                .filter(event -> event.get("method").equals("Page.downloadProgress"))
                .map(event -> (String) ((Map<?, ?>) event.get("params")).get("state"))
                .filter(state -> !state.equals("inProgress"))
                .findFirst();
    }

    private void awaitValue(String expression, String expected) {
        eventually(() -> assertThat(evaluate(expression)).as(expression).isEqualTo(expected));
    }
}
