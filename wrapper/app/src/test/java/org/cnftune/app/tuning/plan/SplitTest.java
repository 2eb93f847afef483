package org.cnftune.app.tuning.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cnftune.app.evaluation.Fingerprinted;
import org.cnftune.app.evaluation.Groups;
import org.cnftune.app.evaluation.PinnedInstance;
import org.cnftune.app.evaluation.RelatedFormulas;
import org.cnftune.app.scenario.Instances;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.internal.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class SplitTest {
  private static final Groups BY_STEM = Groups.by("^(.*?)--");

  @TempDir Path folder;

  @Test
  void noGroupIsEverSplit() {
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      List<Fingerprinted> all =
          IntStream.range(0, 40)
              .mapToObj(i -> formula("g" + random.nextInt(12) + "--" + i))
              .toList();
      Split split = Split.ofGroups(all, List.of(), BY_STEM, 0.25, seed);
      List<List<PinnedInstance>> sets = List.of(split.training(), split.validation(), split.test());
      assertThat(sets.stream().flatMap(List::stream)).hasSize(40);
      assertThat(sets.stream().flatMap(set -> set.stream().map(BY_STEM::of).distinct()))
          .doesNotHaveDuplicates();
      assertThat(split.test()).hasSizeBetween(17, 23);
    }
  }

  @Test
  void aRelativeOfAGivenTestFormulaIsNotTrainedOn() {
    Split split =
        Split.ofGroups(
            List.of(formula("a--1"), formula("b--1")), List.of(formula("a--2")), BY_STEM, 0.25, 1);
    assertThat(split.training()).map(PinnedInstance::name).containsExactly("b--1");
  }

  @Test
  void aCompressedCopyIsTheSameFormula() throws IOException {
    Files.writeString(folder.resolve("f.cnf"), "c remark\np cnf 2 1\n1  2 0\n");
    Dimacs.write(Formula.of(new int[] {1, 2}), folder.resolve("f.cnf.xz"));
    Dimacs.write(Formula.of(new int[] {1, -2}), folder.resolve("g.cnf"));
    Split split = Split.ofFiles(Fingerprinted.read(Instances.load(folder), 2), List.of(), 1);
    assertThat(Stream.of(split.training(), split.validation(), split.test()).flatMap(List::stream))
        .map(PinnedInstance::name)
        .containsExactlyInAnyOrder("f.cnf", "g.cnf");
  }

  @Test
  void groupsThatShareACopyAreOneUnit() throws IOException {
    for (String name : List.of("a--1", "a--2", "b--2", "b--3", "c--4")) {
      Files.writeString(folder.resolve(name + ".cnf"), "p cnf 4 1\n" + name.charAt(3) + " 0\n");
    }
    List<PinnedInstance> all = PinnedInstance.pin(Instances.load(folder));
    RelatedFormulas related = RelatedFormulas.among(all, BY_STEM);
    assertThat(all.subList(0, 4)).map(related::unit).containsOnly(related.unit(all.get(0)));
    assertThat(related.unit(all.get(4))).isNotEqualTo(related.unit(all.get(0)));
  }

  @ParameterizedTest
  @CsvSource({
    "a--x.cnf a--y.cnf b--x.cnf, true",
    "cpu1_k10.cnf.xz cpu1_k20.cnf.xz cpu2_k10.cnf.xz, true",
    "queens-1.cnf queens-2.cnf queens-3.cnf, false",
    "a--x.cnf b--x.cnf, false"
  })
  void namesThatLookRelatedGetAWarningWhoseAdviceEndsIt(String names, boolean warned) {
    List<PinnedInstance> all =
        Stream.of(names.split(" ")).map(name -> formula(name).instance()).toList();
    Optional<String> warning = Groups.NONE.doubt(all);
    assertThat(warning.isPresent()).isEqualTo(warned);
    warning.ifPresent(
        text ->
            assertThat(Groups.by(Words.split(text.split("--group-by ", -1)[1]).get(0)).among(all))
                .hasSize(2));
  }

  private static Fingerprinted formula(String name) {
    return new Fingerprinted(
        new PinnedInstance(name, name, "0", List.of(), ""), name, FormulaKind.CNF);
  }
}
