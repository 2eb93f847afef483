package org.cnftune.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cnftune.app.clauses.SmallTrace;
import org.cnftune.app.report.SearchHistory.Observation;
import org.cnftune.app.report.SearchHistory.Step;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.w3c.dom.Document;

class ReportBrowserTest {
  private static final String HOSTILE =
      "</script><img src=x onerror=alert(1)>\"'&amp;{{headline}}{a|b}<!--" + "W".repeat(90);
  private static final String SYSTEM = "<b>&{a}\u0001";

  @TempDir static Path folder;
  private static ChromeDriverService driver;
  private static RemoteWebDriver browser;

  @BeforeAll
  static void startBrowser() throws IOException {
    ChromeOptions options = new ChromeOptions().setBinary(Outside.program("chromium").toFile());
    options.addArguments(
        "--headless",
        "--window-size=1280,1600",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption("prefs", Map.of("download.default_directory", folder.toString()));
    driver =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Outside.program("chromedriver").toFile())
            .build();
    driver.start();
    browser = new RemoteWebDriver(driver.getUrl(), options, false);
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.quit();
    }
    if (driver != null) {
      driver.stop();
    }
  }

  /** The page's security policy turns any request for another file into such an error. */
  @AfterEach
  void theConsoleHasNoErrors() {
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
  }

  @Test
  void hostileTextStaysText() throws IOException {
    open(hostile());
    assertThat(all("h1, #apply, .caution, dt, dd"))
        .map(WebElement::getText)
        .hasSize(5)
        .containsOnly(HOSTILE);
    assertThat(all("img, b")).isEmpty();
    assertThat(all(".plot svg")).hasSize(4);
    assertThat(one("#scores tbody tr").getText()).startsWith("original 1 1 50.500 10.500");
  }

  @Test
  void hoveringOverATimeoutNamesItsInstance() throws IOException {
    open(hostile());
    WebElement triangle = one(".scatter path[fill='#d55e00']");
    new Actions(browser).moveToElement(triangle).perform();
    assertThat(one(".tip").getDomProperty("textContent"))
        .isEqualTo(HOSTILE + "\noriginal: unsolved\n" + SYSTEM + ": 2 s");
    assertThat(all("img, b")).isEmpty();
  }

  @Test
  void aSavedPlotIsWellFormedSvg() throws Exception {
    open(hostile());
    one(".scatter button").click();
    Path saved = folder.resolve("scatter.svg");
    for (int i = 0; i < 600 && saved.toFile().length() == 0; i++) {
      Thread.sleep(50);
    }
    Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(saved.toFile());
    assertThat(svg.getDocumentElement().getAttribute("xmlns")).endsWith("/svg");
    assertThat(svg.getDocumentElement().getTextContent()).contains("<b>&{a}", "CPU seconds");
  }

  @Test
  void fitsAPhone() throws IOException {
    Report.write(hostile(), folder.resolve("inner.html"));
    Path phone =
        Files.writeString(
            folder.resolve("phone.html"), "<iframe width=360 src=inner.html></iframe>");
    browser.get(phone.toUri().toString());
    browser.switchTo().frame(0);
    assertThat(all(".plot svg")).hasSize(4);
    assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
        .isBetween(300L, 360L);
  }

  @Test
  void saysWhyAPlotIsMissing() throws IOException {
    SearchHistory empty =
        new SearchHistory(Searches.space(1), List.of(), List.of(), Optional.empty());
    List<RunRecord> runs = List.of(run("a", "original", 10));
    open(
        new ReportContent(
            "Nothing",
            List.of(),
            List.of(),
            "",
            List.of(),
            runs,
            "original",
            List.of(),
            Optional.of(empty),
            Map.of()));
    assertThat(all("#apply, .plot, button, #provenance")).isEmpty();
    assertThat(one("main").getText()).contains("No run solved", "no incumbent", "Too few runs");
  }

  @Test
  void aPolicysReportDrawsItsPlotsAndShowsNamesAsText() throws IOException {
    SmallTrace small = SmallTrace.in(folder);
    small.run(small.trace(), 1);
    small.train(folder.resolve("policy"));
    browser.get(folder.resolve("policy/report.html").toUri().toString());
    assertThat(all("figure svg")).hasSize(5);
    assertThat(all(".matrices tbody tr")).hasSize(12);
    assertThat(all(".tree .keep")).isNotEmpty();
    assertThat(one("#provenance").getText()).contains(SmallTrace.MARKUP);
    assertThat(all("img")).isEmpty();
  }

  private static ReportContent hostile() {
    Random random = new Random(1);
    List<Observation> observations = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      Map<String, String> parameters = Searches.draw(1, random);
      observations.add(
          new Observation(parameters, HOSTILE, 2 + Searches.number(parameters, "w0"), false));
    }
    List<Step> steps = List.of(new Step(1, 0, 5, HOSTILE), new Step(1, 9, 0, HOSTILE));
    return new ReportContent(
        HOSTILE,
        List.of(),
        List.of(),
        HOSTILE,
        List.of(HOSTILE),
        List.of(
            run("__proto__", "original", 1),
            run("__proto__", SYSTEM, 0),
            run(HOSTILE, "original", 10),
            run(HOSTILE, SYSTEM, 2)),
        "original",
        List.of(SYSTEM),
        Optional.of(new SearchHistory(Searches.space(1), observations, steps, Optional.empty())),
        Map.of(HOSTILE, HOSTILE));
  }

  private static RunRecord run(String instance, String system, double seconds) {
    RunStatus status = seconds < 10 ? RunStatus.SAT : RunStatus.TIMEOUT;
    return new RunRecord(instance, system, -1, 10, new RunResult(status, seconds, 0, false, ""));
  }

  private static void open(ReportContent content) throws IOException {
    Path page = Files.createTempFile(folder, "report", ".html");
    Report.write(content, page);
    browser.get(page.toUri().toString());
  }

  private static List<WebElement> all(String selector) {
    return browser.findElements(By.cssSelector(selector));
  }

  private static WebElement one(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }
}
