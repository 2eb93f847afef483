package org.cnftune.app.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cnftune.input.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class ScenarioKeysTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "ta_run_limit = 10, RUN_LIMIT",
    "n_trials 10, RUN_LIMIT",
    "algo_runs_timelimit = \"10\", CPU_LIMIT",
    "walltime_limit\u00a0=\u00a010\u00a0, WALLCLOCK_LIMIT"
  })
  void smac3sSpellingsAreHonoured(String line, Key key) throws IOException {
    assertThat(read(line).number(key)).contains(10.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"inf", "Infinity", "None", "1.7976931348623157E308"})
  void aLimitMayBeInfinite(String value) throws IOException {
    Scenario limited = read("wallclock_limit = " + value + "\nruncount_limit = 5");
    assertThat(limited.number(Key.WALLCLOCK_LIMIT)).isEmpty();
    assertThat(limited.unhonoured()).isEmpty();
    assertThat(read("wallclock_limit = " + value).unhonoured())
        .singleElement()
        .asString()
        .contains(":1: wallclock_limit sets no limit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"num-test-instances = 8", "use-instances = true", "features = 1", "rungroup ="})
  void smacsOtherKeysGetAWarning(String line) throws IOException {
    assertThat(read("cutoff = 1\n" + line).unhonoured()).singleElement().asString().contains(":2:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"./cnftune wrapper --solver cadical\"",
        "'./cnftune wrapper --solver cadical'",
        "\u201c./cnftune wrapper --solver cadical\u201d",
        "./cnftune\u00a0wrapper --solver\u00a0cadical",
        "\"./cnftune\" wrapper --solver \"cadical\""
      })
  void aCommandReadsAsThePlainLine(String value) throws IOException {
    assertThat(Words.split(read("algo = " + value).text(Key.ALGO).orElseThrow()))
        .containsExactly("./cnftune", "wrapper", "--solver", "cadical");
  }

  @Test
  void quotesStayAroundAProgramWithASpace() throws IOException {
    Files.createFile(folder.resolve("my wrapper"));
    assertThat(read("algo = './my wrapper'").text(Key.ALGO)).contains("\"./my wrapper\"");
  }

  @Test
  void smac3sValuesAreUnderstood() throws IOException {
    Scenario scenario = read("deterministic = Yes\noverall_obj = PAR1\nfeature_fn = None");
    assertThat(scenario.choice(Key.DETERMINISTIC, "false", "true")).contains("true");
    assertThat(scenario.choice(Key.OVERALL_OBJECTIVE, "mean10", "mean")).contains("mean");
    assertThat(scenario.path(Key.FEATURES)).isEmpty();
  }

  private Scenario read(String text) throws IOException {
    return Scenario.read(Files.writeString(folder.resolve("s.txt"), text));
  }
}
