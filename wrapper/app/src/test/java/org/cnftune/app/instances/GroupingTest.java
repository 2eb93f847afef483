package org.cnftune.app.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Batch;
import org.cnftune.families.Family;
import org.cnftune.files.Folders;
import org.cnftune.formula.Formula;
import org.cnftune.input.Words;
import org.cnftune.solver.Instance;
import org.cnftune.testing.Formulas;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

final class GroupingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "a--x a--y b--x, 2",
    "cpu1_k10 cpu1_k20 cpu2_k10, 2",
    "easy/cpu.bound10 hard/cpu.bound90 easy/bus.bound10, 2",
    "design1/k1 design1/k2 design2/k1 design2/k2, 2",
    "d1/bmc_k1 d1/bmc_k2 d2/bmc_k1 d2/bmc_k2, 2",
    "uuf250-01 uuf250-02 uuf200-01 uuf200-02, 4",
    "family--1 family--2 family--3, 3",
    "sat/1 sat/2 unsat/1 unsat/2, 4"
  })
  void namesAndFoldersAreEvidence(String names, int groups) throws IOException {
    Iterator<Formula> unrelated = Formulas.unsatisfiable(30, 4).iterator();
    for (String name : Words.split(names)) {
      write(name, unrelated.next());
    }

    assertThat(groups(folder, "")).hasSize(groups);
  }

  @Test
  void aLastNumberWithWhichTheFormulasGrowIsABound() throws IOException {
    for (int bound : new int[] {10, 20, 40}) {
      write("cpu_" + bound, Family.RANDOM.generate(3 * bound, 1));
      write("bus_" + bound, Family.RANDOM.generate(5 * bound, 2));
    }

    assertThat(groups(folder, "")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "RANDOM, 100, 1, 1",
    "RANDOM, 100, 2, 1",
    "RANDOM, 100, 2, 20",
    "FACTORING, 10, 3, 1"
  })
  void nearCopiesAreFoundWhateverTheirNames(Family family, int size, int originals, int added)
      throws IOException {
    Random random = new Random(1);
    for (int copy = 0; copy < 32; copy++) {
      Formula original = family.generate(size, copy % originals);
      List<List<Integer>> clauses = new ArrayList<>(Formulas.lists(original));
      for (int i = 0; i < added; i++) {
        clauses.add(i == 0 ? List.of(copy + 1) : random.ints(3, 1, size).boxed().toList());
      }
      Collections.shuffle(clauses, random);
      Formula.Builder nearCopy = new Formula.Builder();
      clauses.forEach(clause -> nearCopy.clause(clause.stream().mapToInt(i -> i).toArray()));
      write(Long.toHexString(random.nextLong()) + "x", nearCopy.build());
    }

    assertThat(groups(folder, "")).hasSize(originals);
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void formulasThatShareOnlyAGeneratorStaySingle(Family family) {
    new Batch(family, Math.min(family.standardSize(), 60), 1, 24, false).write(folder, ".cnf");

    assertThat(groups(folder, "").size()).isEqualTo(24);
  }

  @Test
  void aPatternSeesThePathBelowTheFolderAndCopiesStayTogether() throws IOException {
    List<Formula> formulas = Formulas.unsatisfiable(30, 3);
    for (int i = 0; i < 4; i++) {
      write("d" + i + "/one", formulas.get(i % 3));
      write("d" + i + "/other", Family.RANDOM.generate(20, i));
    }

    assertThat(groups(folder, "^(d\\d)/")).map(List::size).containsExactly(4, 2, 2);
    assertThatThrownBy(() -> groups(folder, "(z)")).hasMessageContaining("matches no formula");
  }

  @Test
  void theHorizonsOfAPlanningProblemAreRelatedByTheirClausesAlone() throws IOException {
    Map<String, String> problems = new HashMap<>();
    for (Instance each : Instances.load(Outside.shared("data/ladders/planning"))) {
      if (each.name().matches(".*/(rovers|satellite|driverlog).*")) {
        String name = "f" + each.name().hashCode() + "x.cnf.xz";
        Files.createSymbolicLink(folder.resolve(name), each.file());
        problems.put(name, each.name().replaceAll(".*/|--.*", ""));
      }
    }

    assertThat(
            groups(folder, "").stream()
                .flatMap(group -> group.stream().map(each -> problems.get(each.name())).distinct()))
        .doesNotHaveDuplicates();
    assertThat(groups(folder, "")).hasSizeGreaterThan(8);
  }

  private void write(String name, Formula formula) throws IOException {
    Dimacs.write(formula, Folders.madeFor(folder.resolve(name + ".cnf")));
  }

  private static List<List<PinnedInstance>> groups(Path in, String groupBy) {
    List<Fingerprinted> formulas = Fingerprinted.read(Instances.load(in), 2, false);
    return Grouping.by(groupBy).find(formulas).among(Fingerprinted.instances(formulas));
  }
}
