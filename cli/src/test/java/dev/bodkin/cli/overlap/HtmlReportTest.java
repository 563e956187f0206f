package dev.bodkin.cli.overlap;

import static dev.bodkin.cli.overlap.OverlapCommandTest.TEXT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bodkin.cli.Browser;
import dev.bodkin.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

class HtmlReportTest {
  private static ChromeDriver browser;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    browser = Browser.start();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  private void open(Object documents) {
    Path report = folder.resolve("report.html");
    Run.of("overlap", documents, "--html", report);
    browser.get(report.toUri().toString());
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static Object count(String selector) {
    return browser.executeScript("return document.querySelectorAll(arguments[0]).length", selector);
  }

  @Test
  void pairsSortAndAPassageLeadsToItsTwin() {
    open("../samples/overlap/essays");
    find("#text-a mark:last-of-type").click();
    assertThat(find("#position").getText()).isEqualTo("Passage 3 of 3");
    assertThat(find("#text-b mark.current").getText()).startsWith("The price was paid");
    find("#pairs th:nth-child(3) button").click();
    find("#pairs tbody tr").click();
    assertThat(find("#name-b").getText()).contains("markets.html");
    assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
        .isEqualTo(0L);
  }

  @Test
  void textAndNamesStayText() throws IOException {
    String text = "😀 </script><!--<i id=made>/*DATA*/ &amp; " + TEXT;
    Files.writeString(folder.resolve("<i id=made>.txt"), text);
    Files.writeString(folder.resolve("b.txt"), TEXT);
    Files.writeString(folder.resolve("<i id=made>.pdf"), "");
    open(folder);
    assertThat(count("#made")).isEqualTo(0L);
    assertThat(find("#text-a").getText()).isEqualTo(text);
    assertThat(find("#text-a mark").getText()).isEqualTo(TEXT);
    assertThat(find("#skipped").getText()).contains("<i id=made>.pdf", "damaged");
  }

  @Test
  void hundredsOfDocumentsAreShownAPageAtATime() throws IOException {
    for (int i = 0; i < 200; i++) {
      Files.writeString(folder.resolve("essay-" + i + ".txt"), TEXT);
    }
    open(folder);
    assertThat(count("#pairs tbody tr")).isEqualTo(200L);
    find("#pairs tfoot button").click();
    assertThat(count("#pairs tbody tr")).isEqualTo(400L);
    find("#filter").sendKeys("essay-77.");
    assertThat(count("#pairs tbody tr")).isEqualTo(199L);
  }
}
