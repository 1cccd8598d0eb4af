package org.feedernet.system.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import org.awaitility.core.ConditionFactory;
import org.feedernet.stack.Chromium;
import org.feedernet.system.TheSystem;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** A browser, used as a planner would: by the words on the page, waiting until they are there. */
final class Browser implements AutoCloseable {
    private static final Path AXE = TheSystem.ROOT.resolve("web/node_modules/axe-core/axe.min.js");

    private final ChromeDriver driver;

    /** Skips the test where there is no browser, except in CI. */
    Browser() {
        this(Path.of(System.getProperty("java.io.tmpdir")));
    }

    Browser(Path downloads) {
        Optional<Chromium> found = Chromium.find();
        assumeTrue(found.isPresent() || "true".equals(System.getenv("CI")), Chromium.MISSING);
        Chromium chromium = found.orElseThrow(() -> new IllegalStateException(Chromium.MISSING));
        ChromeOptions options =
                new ChromeOptions().setBinary(chromium.browser().toFile()).addArguments(chromium.arguments());
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        options.setCapability(ChromeOptions.LOGGING_PREFS, Map.of(LogType.BROWSER, "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromium.driver().toFile())
                        .build(),
                options);
    }

    void open(String url) {
        driver.get(url);
    }

    String address() {
        return String.valueOf(driver.getCurrentUrl());
    }

    /** The first element that matches a CSS selector, once there is one. */
    WebElement find(String selector) {
        return patiently(selector)
                .until(() -> driver.findElements(By.cssSelector(selector)), found -> !found.isEmpty())
                .get(0);
    }

    int count(String selector) {
        return driver.findElements(By.cssSelector(selector)).size();
    }

    /** Clicks the first button or link whose words start so. */
    void press(String words) {
        By control = By.xpath(
                "//*[self::button or self::a][not(@disabled)][starts-with(normalize-space(), '" + words + "')]");
        patiently(words).until(() -> {
            List<WebElement> found = driver.findElements(control);
            found.stream().findFirst().ifPresent(element -> {
                driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
                element.click();
            });
            return !found.isEmpty();
        });
    }

    /** Presses a button that asks first, reads the question, and says yes. */
    void pressAndAgree(String words, String... told) {
        press(words);
        find("dialog[open]");
        if (told.length > 0) {
            sees("dialog", told);
        }
        press("Yes, ");
    }

    /** Replaces what a field holds. */
    void type(String selector, String text) {
        patiently(selector).untilAsserted(() -> find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text));
    }

    /** Pastes into a field, as from a spreadsheet. A headless browser has no clipboard. */
    void paste(String selector, String text) {
        driver.executeScript("""
                const clipboardData = new DataTransfer();
                clipboardData.setData('text/plain', arguments[1]);
                arguments[0].dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true, cancelable: true}));
                """, find(selector), text);
    }

    void sees(String selector, String... words) {
        patiently(selector)
                .untilAsserted(() -> assertThat(String.valueOf(driver.executeScript(
                                "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent).join('\\n')",
                                selector)))
                        .contains(words));
    }

    /** Chooses the option with these words. */
    void choose(String selector, String words) {
        patiently(selector).untilAsserted(() -> {
            List<WebElement> options =
                    find(selector).findElements(By.xpath("option[normalize-space()='" + words + "']"));
            assertThat(options).isNotEmpty();
            options.get(0).click();
        });
    }

    /** Drags one element onto another with the mouse. */
    void drag(String selector, String onto) {
        WebElement target = find(onto);
        hold(selector).moveToElement(target).moveByOffset(2, 2).release().perform();
    }

    void dragBy(String selector, int right, int down) {
        hold(selector).moveByOffset(right, down).release().perform();
    }

    private Actions hold(String selector) {
        WebElement element = find(selector);
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
        return new Actions(driver).clickAndHold(element).moveByOffset(6, 6);
    }

    void resize(int width, int height) {
        driver.manage().window().setSize(new Dimension(width, height));
    }

    /** The serious and critical faults that axe-core finds in the page as it is. */
    List<String> accessibilityFaults() {
        if (!Boolean.TRUE.equals(driver.executeScript("return 'axe' in window"))) {
            assumeTrue(
                    Files.exists(AXE) || "true".equals(System.getenv("CI")), "axe-core is missing; run npm ci in web");
            try {
                driver.executeScript(Files.readString(AXE));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
        Object found = driver.executeAsyncScript("""
                const done = arguments[0];
                axe.run({resultTypes: ['violations']}).then(result => done(result.violations
                    .filter(fault => ['serious', 'critical'].includes(fault.impact))
                    .map(fault => `${location.hash}: ${fault.id} in ${fault.nodes[0].html}`)), failure => done([`${failure}`]));""");
        return ((List<?>) Objects.requireNonNull(found))
                .stream().map(String::valueOf).toList();
    }

    void upload(String label, Path file) {
        find("input[type=file][aria-label^='" + label + "']:enabled")
                .sendKeys(file.toAbsolutePath().toString());
    }

    /** The errors since the last call, breaches of the content security policy and failed requests among them. */
    List<String> consoleErrors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }

    private static ConditionFactory patiently(String what) {
        return TheSystem.await()
                .alias(what)
                .ignoreExceptionsMatching(failure -> failure instanceof StaleElementReferenceException
                        || failure instanceof ElementNotInteractableException);
    }
}
