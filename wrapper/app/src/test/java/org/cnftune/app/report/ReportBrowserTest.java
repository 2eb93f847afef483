package org.cnftune.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cnftune.app.clauses.SmallTrace;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.report.SearchFindings.Step;
import org.cnftune.app.report.SearchHistory.Observation;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.tuning.Simulation;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.score.Speedup;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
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
    assertThat(all(".plot svg")).hasSize(5);
    assertThat(one("#scores tbody tr").getText()).startsWith("original 1 1 50.500 10.500");
  }

  @Test
  void hoveringOverATimeoutNamesItsInstance() throws IOException {
    open(hostile());
    WebElement triangle = one(".scatter path[fill='#009e73']");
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
    assertThat(all(".plot svg")).hasSize(5);
    assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
        .isBetween(300L, 360L);
  }

  @Test
  void saysWhyAPlotIsMissing() throws IOException {
    SearchFindings empty =
        new SearchFindings(
            List.of(),
            "",
            "",
            new Ablation(List.of(), new Speedup(1, 1, 1), 0),
            new SearchHistory(Searches.space(1), List.of()));
    open(
        new ReportContent(
            "Title",
            "Nothing",
            List.of(),
            List.of(),
            "",
            List.of(),
            List.of(run("a", "original", 10)),
            "original",
            List.of(),
            Optional.of(empty),
            List.of(),
            Map.of()));
    assertThat(all("#apply, .plot, button, #provenance")).isEmpty();
    assertThat(one("main").getText())
        .contains("No run solved", "no incumbent", "no parts to weigh");
  }

  @Test
  void theFormulasThatGotSlowerComeFirstAndCanBeSearchedAndSorted() throws IOException {
    openTable(
        """
        instance,system,status,seconds,cutoff
        a,original,SAT,4,10
        a,new,SAT,1,10
        b,original,SAT,4.7,10
        b,new,TIMEOUT,10,10
        c,original,SAT,1,10
        c,new,SAT,1.1,10
        d,original,SAT,2,10
        d,new,SAT,9,10
        e,original,TIMEOUT,10,10
        e,new,SAT,8,10
        """);
    assertThat(texts("#formulas tbody tr"))
        .containsExactly(
            "b newly unsolved 4.700 unsolved 0.47",
            "d slower 2.000 9.000 0.22",
            "c within noise 1.000 1.100 0.91",
            "a faster 4.000 1.000 4.00",
            "e newly solved unsolved 8.000 1.25");
    assertThat(texts(".scatter .legend span")).hasSize(5).doesNotHaveDuplicates();

    all("#formulas th button").get(2).sendKeys(Keys.ENTER);
    assertThat(texts("#formulas td:first-child")).containsExactly("c", "d", "a", "b", "e");
    one("#formulas input").sendKeys("SLOWER");
    assertThat(texts("#formulas tbody tr:not([hidden]) td:first-child")).containsExactly("d");
  }

  @Test
  void aTieIsATieAndSixSystemsHaveAWholeLegendThatTheKeyboardWorks() throws IOException {
    openTable(
        "instance,system,status,seconds\n"
            + IntStream.range(0, 6)
                .mapToObj(i -> "a,a-long-name-for-solver-" + i + ",SAT," + Math.max(1, i) + "\n")
                .collect(Collectors.joining()));
    assertThat(one("h1").getText())
        .isEqualTo(
            "a-long-name-for-solver-0 and a-long-name-for-solver-1 tie for the lowest PAR10.");
    assertThat(all(".cactus .legend label")).hasSize(6).allMatch(WebElement::isDisplayed);
    String secondCurve = ".cactus svg path[fill='#1f86c7']";
    assertThat(all(secondCurve)).isNotEmpty();
    all(".cactus .legend input").get(1).sendKeys(Keys.SPACE);
    assertThat(all(secondCurve)).isEmpty();
  }

  @Test
  void theMaxSatTableSaysThatItCountsRuns() throws IOException {
    openTable(
        "instance,system,status,seconds,cutoff,cost\na.wcnf,original,SAT,10,10,45\na.wcnf,new,OPTIMUM,2,10,40\n");
    assertThat(texts("#costs th").subList(1, 5)).allMatch(heading -> heading.startsWith("runs"));
    assertThat(texts("#costs tbody tr")).containsExactly("original 1 1 0 0", "new 1 1 1 1");
  }

  @Test
  void anEvaluationNamesItsCommandAndCountsItsCheckedAnswers(@TempDir Path own) {
    Cli.run("generate", "queens", "--size", 8, "--count", 2, "--out", own.resolve("queens"));
    Cli.run(
        "evaluate",
        "--instances",
        own.resolve("queens"),
        "--ordering",
        "-polarity flip",
        "--out",
        own.resolve("out"));
    browser.get(own.resolve("out/report.html").toUri().toString());
    assertThat(browser.getTitle()).isEqualTo("Evaluation on queens - cnftune");
    assertThat(one("#provenance").getText())
        .contains("cnftune evaluate --instances " + own, "'-polarity flip'");
    assertThat(one("#scores").getText()).contains("Of 4 answers");
    assertThat(all("#formulas tbody tr")).hasSize(2);
  }

  @Test
  void theButtonCopiesTheOneCommand() throws IOException {
    open(hostile());
    one("#copy").click();
    one("#formulas input").sendKeys(Keys.CONTROL, "v");
    assertThat(one("#formulas input").getDomProperty("value")).isEqualTo(HOSTILE);
  }

  @Test
  void darkModeHasADarkPageAndPrintIsBlackAndWhole() throws Exception {
    open(hostile());
    try {
      emulate("screen", "dark");
      assertThat(green("body", "background-color")).isLessThan(60);
      assertThat(green(".plot text", "fill")).isGreaterThan(150);
      assertThat(one(".plot svg > rect").getCssValue("fill")).isEqualTo("none");

      emulate("print", "dark");
      assertThat(green("#apply", "color")).isZero();
      assertThat(
              browser.executeScript(
                  "document.body.style.width = '180mm';"
                      + " return [...document.querySelectorAll('#apply, svg, table')].filter((each) =>"
                      + " each.getBoundingClientRect().right > document.body.clientWidth + 1 || (each.id && each.scrollWidth > each.clientWidth)).map((each) => each.outerHTML.slice(0, 200)).join()"))
          .isEqualTo("");
    } finally {
      emulate("screen", "light");
    }
  }

  /** MiniSat's option luby halves the time, but for the formulas of the test. */
  @ParameterizedTest
  @CsvSource({"0.5, Faster", "1, No clear difference", "3, Slower"})
  void aSearchOfAnyVerdictCanBeTrustedAndRepeated(
      double inTest, String verdict, @TempDir Path own) {
    Outside.program("minisat");
    Path out = own.resolve("out");
    Simulation.tune(
        own,
        IntStream.range(0, 24).mapToObj(i -> "f" + i + ".cnf").toList(),
        List.of("minisat"),
        Plan.Method.RACE,
        300,
        1,
        (each, instance, seed) ->
            !each.parameters().containsKey("solver_luby")
                ? 1
                : Layout.WINNER.isIn(out) ? inTest : 0.5);
    browser.get(out.resolve("report.html").toUri().toString());
    assertThat(browser.getTitle()).isEqualTo("minisat on in (out) - cnftune");
    assertThat(one("h1").getText()).startsWith(verdict);
    assertThat(one("header").getText())
        .contains("Original: minisat", "luby=", "comparing these two alone", "geometric mean");
    assertThat(all("#apply")).hasSize(verdict.equals("Faster") ? 1 : 0);
    assertThat(one("#settings").getText()).containsPattern("luby off on .*Luby restart");
    assertThat(one("#finalists").getText()).contains("as member 1", "the original");
    assertThat(one("#ablation").getText()).contains("luby=off", "All parts together");
    assertThat(one("#scores").getText()).contains("IPC compares these", "--check-proofs");
    assertThat(one(".trajectory svg").getDomProperty("textContent")).contains("winner");
    assertThat(one("#provenance").getText())
        .contains(own.resolve("in").toString(), "original solver");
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
    Speedup twice = new Speedup(2, 1.5, 3);
    return new ReportContent(
        HOSTILE,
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
        Optional.of(
            new SearchFindings(
                steps,
                HOSTILE,
                HOSTILE,
                new Ablation(List.of(new Ablation.Part(HOSTILE, twice)), twice, 2),
                new SearchHistory(Searches.space(1), observations))),
        List.of(),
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

  private static void openTable(String runs) throws IOException {
    Path own = Files.createTempDirectory(folder, "runs");
    Files.writeString(own.resolve("runs.csv"), runs);
    browser.get(Path.of(Cli.run("report", own).out().strip()).toUri().toString());
  }

  private static void emulate(String media, String scheme) throws Exception {
    String command =
"""
{"cmd": "Emulation.setEmulatedMedia", "params": {"media": "%s", "features": [{"name": "prefers-color-scheme", "value": "%s"}]}}
"""
            .formatted(media, scheme);
    HttpRequest request =
        HttpRequest.newBuilder(
                URI.create(
                    driver.getUrl() + "/session/" + browser.getSessionId() + "/goog/cdp/execute"))
            .POST(HttpRequest.BodyPublishers.ofString(command))
            .build();
    assertThat(
            HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .send(request, HttpResponse.BodyHandlers.discarding())
                .statusCode())
        .isEqualTo(200);
  }

  private static int green(String selector, String property) {
    return Integer.parseInt(
        one(selector).getCssValue(property).replaceFirst("rgba?\\(\\d+, (\\d+).*", "$1"));
  }

  private static List<String> texts(String selector) {
    return all(selector).stream().map(WebElement::getText).toList();
  }

  private static List<WebElement> all(String selector) {
    return browser.findElements(By.cssSelector(selector));
  }

  private static WebElement one(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }
}
