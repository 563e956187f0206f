package dev.bodkin.cli.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bodkin.cli.Browser;
import dev.bodkin.cli.Run;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

class PageTest {
  private static ChromeDriver browser;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    browser = Browser.start();
    browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  @AfterEach
  void nothingWentWrongAndNothingWasFetched() {
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
        .isEqualTo(0L);
  }

  private void open(int width, String... words) {
    Path page = folder.resolve("page.html");
    List<Object> line = new ArrayList<>(List.of("explain", "--html", page));
    line.addAll(List.of(words));
    assertThat(Run.of(line.toArray()).err()).isEmpty();
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    browser.get(page.toUri().toString());
  }

  private static WebElement one(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(element -> element.getDomProperty("textContent"))
        .toList();
  }

  private static void press(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  @Test
  void stepsBothWaysByButtonAndKey() {
    open(1280, "CCB", "ABCCBA");
    one("#forward").click();
    assertThat(one(".says").getText()).startsWith("leading power 88");
    press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    assertThat(one(".story").getText()).contains("has hash 100", "59 - 65 × 88 = -5661");
    assertThat(one("[aria-current]").getText()).contains("h = ((h");
    press(Keys.ARROW_LEFT);
    assertThat(one("[aria-current]").getText()).contains("if h == p");
    press(Keys.END);
    assertThat(texts(".counters dd")).containsExactly("3", "4", "0", "1");
    one("#back").click();
    assertThat(texts(".counters dd")).containsExactly("3", "3", "0", "1");
    press(Keys.HOME);
    assertThat(texts(".counters dd")).containsOnly("0");
  }

  @Test
  void playsToTheEndAndPauses() {
    open(1280, "-a", "naive", "b", "a".repeat(500));
    press(Keys.SPACE);
    assertThat(one("#play").getAccessibleName()).isEqualTo("Pause");
    one("#play").click();
    assertThat(one("#play").getAccessibleName()).isEqualTo("Play");
    press(Keys.END, Keys.ARROW_LEFT, Keys.ARROW_LEFT, Keys.SPACE);
    one(".panel.done");
    assertThat(one("#position").getText()).isEqualTo("500 / 500");
    assertThat(one("#play").getAccessibleName()).isEqualTo("Play");
  }

  @Test
  void showsAllAlgorithmsSideBySideWithTheirTables() {
    open(1920, "-a", "all", "ababaca", "abababacaba");
    browser.executeScript("for (let step = 0; step <= total; step++) show(step)");
    assertThat(browser.findElements(By.className("panel")))
        .hasSize(5)
        .extracting(panel -> panel.getLocation().getY())
        .containsOnly(one(".panel").getLocation().getY());
    assertThat(texts("[data-counter=matches]")).containsOnly("1");
    assertThat(texts("[data-algorithm=kmp] tr:last-child td"))
        .containsExactly("0", "0", "1", "2", "3", "0", "1");
    assertThat(String.join("", texts(".trie .label"))).isEqualTo("•ababaca");
  }

  @Test
  void fitsAPhoneAtEveryStep() {
    open(
        360,
        "-a",
        "all",
        "--modulus",
        "none",
        "-e",
        "hershey".repeat(3),
        "-e",
        "he",
        "ushers".repeat(4));
    String widest =
        "let widest = 0;"
            + "for (let step = 0; step <= total; step++) {"
            + "  show(step); widest = Math.max(widest, document.documentElement.scrollWidth);"
            + "} return widest";
    assertThat((Long) browser.executeScript(widest)).isLessThanOrEqualTo(360);
  }

  @Test
  void theUsersTextStaysText() {
    String text = "</script><b>{{script}}<!--<script>";
    open(1280, "-a", "all", "</script>", text);
    press(Keys.END);
    assertThat(texts("h1 bdi")).containsExactly("</script>", text);
    assertThat(texts("[data-counter=matches]")).containsOnly("1");
    assertThat(browser.executeScript("return document.scripts.length")).isEqualTo(2L);
  }
}
