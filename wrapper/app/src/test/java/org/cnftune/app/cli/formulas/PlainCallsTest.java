package org.cnftune.app.cli.formulas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

final class PlainCallsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "reorder in -o out --set a=1 --map m --set b=2 --ordering o --wcnf 2022",
        "reorder -",
        "solve in --solver s --ordering o --cutoff 1.5 --seed 3 --proof p --memory-limit 9",
        "solve --set=a=1 in --seed 2",
        "solve --ordering o --proof=p -- --in",
        "features in -o out",
        "features in",
        "check in proof"
      })
  void aPlainCallMeansWhatPicocliWouldMakeOfIt(String call) throws ReflectiveOperationException {
    List<String> words = List.of(call.split(" ", -1));
    Object plain = PlainCalls.parse(words).orElseThrow();
    Object parsed =
        CommandLine.populateCommand(
            plain.getClass().getDeclaredConstructor().newInstance(),
            words.subList(1, words.size()).toArray(new String[0]));
    assertThat(plain).usingRecursiveComparison().isEqualTo(parsed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "reorder in -o a -o b",
        "reorder in -o",
        "reorder --help",
        "solve in --cutoff soon",
        "solve in --solver --help",
        "solve in --selector s",
        "features one two",
        "solve --strict in",
        "check in",
        "tune in"
      })
  void anyOtherCallIsLeftToPicocli(String call) {
    assertThat(PlainCalls.parse(List.of(call.split(" ", -1)))).isEmpty();
  }
}
