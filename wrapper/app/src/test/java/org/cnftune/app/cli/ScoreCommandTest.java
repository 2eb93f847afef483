package org.cnftune.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScoreCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void writeRuns() throws IOException {
    Files.writeString(
        folder.resolve("runs.csv"),
        "instance,system,status,seconds\na,x,SAT,2\nb,x,CRASHED,1\na,y,SAT,20\nb,y,UNSAT,4\n");
  }

  @Test
  void printsJsonAndWarnsApart() throws IOException {
    Cli run = Cli.run("score", folder, "--cutoff", 10, "--json");
    JsonNode json = new ObjectMapper().readTree(run.out());
    assertThat(json.at("/systems/0").toString())
        .startsWith(
            "{'name':'x','solved':1,'timeouts':1,'par10':51,'par2':11,'ipc':1,".replace('\'', '"'));
    assertThat(json.at("/virtual_best/par10").asDouble()).isEqualTo(3);
    assertThat(run.err()).contains("1 run of x crashed");
    assertThat(run.exit()).isZero();
  }

  @Test
  void printsTheChosenFormat() {
    assertThat(Cli.run("score", folder, "--cutoff", 10).out()).startsWith("system  ");
    assertThat(Cli.run("score", folder, "--cutoff", 10, "--format", "latex").out())
        .startsWith("\\begin{tabular}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--cutoff=0", "--cutoff=NaN", "--cutoff=Infinity", "--format=csv"})
  void refusesBadOptions(String option) {
    Cli run = Cli.run("score", folder, "--json", option);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(option.substring(0, option.indexOf('=')));
    assertThat(run.out()).isEmpty();
  }
}
