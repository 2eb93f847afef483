package org.cnftune.app.clauses.tracing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Family;
import org.cnftune.forest.Forest;
import org.cnftune.forest.Tree;
import org.cnftune.formula.Formula;
import org.cnftune.ordering.Configuration;
import org.cnftune.proof.ProofCheck;
import org.cnftune.runs.RunStatus;
import org.cnftune.sat4j.ProofWriter;
import org.cnftune.sat4j.Sat4jOptions;
import org.cnftune.sat4j.Sat4jSearch;
import org.cnftune.sat4j.database.ClauseDatabase;
import org.cnftune.sat4j.database.LearntClause;
import org.cnftune.sat4j.database.Reduction;
import org.cnftune.sat4j.database.SearchObserver;
import org.cnftune.sat4j.deletion.Horizons;
import org.cnftune.sat4j.deletion.LearnedReduction;
import org.cnftune.sat4j.deletion.Policy;
import org.cnftune.sat4j.deletion.PolicyFiles;
import org.cnftune.sat4j.deletion.ThreeTierReduction;
import org.cnftune.sat4j.features.ClauseFeatures;
import org.cnftune.solver.Attempt;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solver;
import org.cnftune.testing.DratChecker;
import org.cnftune.testing.Formulas;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tracing and deletion in the real Sat4j, held against its proofs. */
final class LearntClausesTest {
  private static final Formula UNSATISFIABLE = Formulas.unsatisfiable(70, 1).get(0);
  private static final Limits LIMITS = new Limits(60, 4096);
  private static final int ROUND = 10;
  private static final float KEEP_ALL = 0;
  private static final float DELETE_ALL = 1;

  @TempDir Path folder;
  private Path cnf;

  @BeforeEach
  void writeFormula() {
    cnf = folder.resolve("f.cnf");
    Dimacs.write(UNSATISFIABLE, cnf);
  }

  @Test
  void theProofHoldsWithEveryClauseDeletedAtItsExpiryButNotBefore() {
    Trace trace = trace(Integer.MAX_VALUE);
    List<String> lemmas = proof(new LearnedReduction(policy(KEEP_ALL)), (clauses, now) -> {});
    assertThat(lemmas).hasSize((int) trace.conflicts());
    assertThat(trace.samples())
        .allMatch(each -> each.expiry() == -1 || each.expiry() > each.genesis())
        .anyMatch(each -> each.usefulAt(each.time()))
        .anyMatch(each -> each.expiry() == -1);
    Map<Integer, Long> expiries = new HashMap<>();
    trace.samples().forEach(each -> expiries.put((int) each.clause(), each.expiry()));
    assertThat(refutes(trimmed(lemmas, expiries, 0))).isTrue();
    assertThat(refutes(trimmed(lemmas, expiries, 1))).isFalse();
  }

  @Test
  void aSampleDescribesItsLemmaAndRemembersThePreviousRound() {
    List<String> lemmas = proof(new LearnedReduction(policy(KEEP_ALL)), (clauses, now) -> {});
    Map<Long, Sample> latest = new HashMap<>();
    int followed = 0;
    for (Sample sample : trace(Integer.MAX_VALUE).samples()) {
      int size = lemmas.get((int) sample.clause()).split(" ", -1).length - 1;
      assertThat(value(sample, "size")).isEqualTo(size);
      assertThat(value(sample, "lbd")).isBetween(value(sample, "lowest_lbd"), (long) size);
      assertThat(value(sample, "conflicts")).isEqualTo(sample.genesis());
      assertThat(value(sample, "age")).isEqualTo(sample.time() - sample.genesis());
      assertThat(value(sample, "variables")).isEqualTo(70);
      Sample before = latest.put(sample.clause(), sample);
      if (before != null && before.time() / ROUND + 1 == sample.time() / ROUND) {
        followed++;
        assertThat(value(sample, "prev_idle")).isEqualTo(value(before, "idle"));
        assertThat(value(sample, "total_uses"))
            .isEqualTo(value(before, "total_uses") + value(sample, "uses"));
      }
    }
    assertThat(followed).isGreaterThan(100);
  }

  @Test
  void aPolicyThatKeepsAllSeesTheFeaturesThatTracingRecords() {
    Map<List<Long>, float[]> inSolver = new HashMap<>();
    proof(
        new LearnedReduction(policy(KEEP_ALL)),
        (clauses, now) ->
            clauses.forEach(
                each -> inSolver.put(List.of(each.genesis(), now), each.features().clone())));
    assertThat(trace(50).samples())
        .hasSize(50)
        .allSatisfy(
            each ->
                assertThat(each.features())
                    .isEqualTo(inSolver.get(List.of(each.genesis(), each.time()))));
  }

  @Test
  void keepShortDeletesAndKeepLongSparesAClauseUntilItsHorizon() {
    Policy policy =
        new Policy(
            new Horizons(ROUND, 5 * ROUND), atMost("age", 15), Optional.of(atMost("size", 5)));
    Set<Long> spared = new HashSet<>();
    List<String> proof =
        proof(
            new LearnedReduction(policy),
            (clauses, now) -> {
              for (LearntClause clause : clauses) {
                long age = now - clause.genesis();
                if (clause.deletable() && age > 15 && !clause.discarded()) {
                  spared.add(clause.genesis());
                  assertThat(clause.size()).isLessThanOrEqualTo(5);
                  assertThat(age).isLessThan(15 + 5 * ROUND);
                }
                assertThat(clause.discarded() && age <= 15).isFalse();
              }
            });
    assertThat(spared).isNotEmpty();
    assertThat(proof).anyMatch(line -> line.startsWith("d "));
    assertThat(refutes(proof)).isTrue();
  }

  @Test
  void threeTiersDeleteHalfOfTheClausesThatWentIdleAndNoneOfLowLbd() {
    Dimacs.write(Formulas.unsatisfiable(110, 1).get(0), cnf);
    Set<Long> wentIdle = new HashSet<>();
    List<String> proof =
        proof(
            new ThreeTierReduction(ROUND, 3 * ROUND),
            (clauses, now) -> {
              clauses.stream()
                  .filter(each -> now - each.lastUse() >= 3 * ROUND)
                  .forEach(each -> wentIdle.add(each.genesis()));
              List<LearntClause> tier2 =
                  clauses.stream()
                      .filter(each -> wentIdle.contains(each.genesis()) && each.lbd() > 4)
                      .toList();
              List<LearntClause> gone = clauses.stream().filter(LearntClause::discarded).toList();
              long locked = tier2.stream().filter(each -> !each.deletable()).count();
              assertThat(tier2).containsAll(gone);
              assertThat((long) gone.size())
                  .isBetween(tier2.size() / 2 - locked, tier2.size() / 2L);
            });
    assertThat(proof).anyMatch(line -> line.startsWith("d "));
  }

  @Test
  void aStoredPolicyThatDeletesAllGivesModelsAndProofsOfTheOriginalFormula() throws IOException {
    PolicyFiles.write(folder, policy(DELETE_ALL), Map.of());
    Configuration configuration =
        Configuration.of(Map.of("polarity", "flip", "solver_deletion", folder.toString()));
    Attempt attempt = new Attempt(Solver.of("sat4j"), configuration, -1, LIMITS);
    Set<RunStatus> answers = new HashSet<>();
    for (int seed = 0; seed < 10; seed++) {
      Formula formula = Family.RANDOM.generate(70, seed);
      Path proof = folder.resolve("proof-" + seed);
      var result = attempt.on(formula, 1, Optional.of(proof)).result();
      answers.add(result.status());
      assertThat(result.note()).startsWith("inference ");
      if (!result.checked()) {
        assertThat(Files.readString(proof)).contains("\nd ");
        assertThat(ProofCheck.of(formula, proof).verified()).isTrue();
      }
    }
    assertThat(answers).containsExactlyInAnyOrder(RunStatus.SAT, RunStatus.UNSAT);
  }

  @Test
  void aRunWithoutAProofOrWithoutARoundGivesANote() {
    assertThat(new Tracer(1_000_000, 10, LIMITS, 1).trace(cnf).note()).contains("a lower --short");
    Dimacs.write(Family.RANDOM.generate(600, 1), cnf);
    assertThat(new Tracer(ROUND, 10, new Limits(0.01, 4096), 1).trace(cnf).note())
        .isEqualTo("unsolved within the cutoff");
  }

  private Trace trace(int samples) {
    return new Tracer(ROUND, samples, LIMITS, 1).trace(cnf);
  }

  /** The steps of a run with tracing's restarts. {@code after} sees the verdicts of each round. */
  private List<String> proof(Reduction reduction, BiConsumer<List<LearntClause>, Long> after) {
    Reduction watched =
        new Reduction() {
          @Override
          public int interval() {
            return reduction.interval();
          }

          @Override
          public SearchObserver observer() {
            return reduction.observer();
          }

          @Override
          public void reduce(List<LearntClause> clauses, long now) {
            reduction.reduce(clauses, now);
            after.accept(clauses, now);
          }
        };
    Sat4jSearch search = new Sat4jSearch(new Sat4jOptions(Map.of("restarts", "luby")));
    search.deleteBy(solver -> new ClauseDatabase(solver, watched));
    StringWriter steps = new StringWriter();
    search.listen(new ProofWriter(steps));
    assertThat(search.solve(cnf, () -> 0, 1, 4096).status()).isEqualTo(RunStatus.UNSAT);
    return (steps + "0").lines().toList();
  }

  /** Without the lemmas that are never used, and with the others deleted {@code early}. */
  private static List<String> trimmed(List<String> lemmas, Map<Integer, Long> expiries, int early) {
    Map<Long, List<Integer>> due =
        expiries.keySet().stream()
            .collect(Collectors.groupingBy(each -> expiries.get(each) - early));
    List<String> steps = new ArrayList<>();
    for (int lemma = 0; lemma < lemmas.size(); lemma++) {
      if (expiries.getOrDefault(lemma, 0L) >= 0) {
        steps.add(lemmas.get(lemma));
      }
      due.getOrDefault(lemma + 1L, List.of()).forEach(each -> steps.add("d " + lemmas.get(each)));
    }
    return steps;
  }

  /** Like a backward checker, it passes over a lemma that fails, and so learns nothing from it. */
  private static boolean refutes(List<String> steps) {
    DratChecker checker = new DratChecker(Formulas.lists(UNSATISFIABLE));
    for (String step : steps) {
      List<Integer> clause =
          Stream.of(step.replace("d ", "").split(" ", -1))
              .map(Integer::valueOf)
              .filter(l -> l != 0)
              .toList();
      if (step.startsWith("d")) {
        checker.delete(clause);
      } else if (checker.implied(clause)) {
        checker.add(clause);
      }
    }
    return checker.implied(List.of());
  }

  private static long value(Sample sample, String feature) {
    return (long) sample.features()[ClauseFeatures.NAMES.indexOf(feature)];
  }

  private static Policy policy(float threshold) {
    Policy.Classifier scoresZero =
        new Policy.Classifier(new Forest(List.of(Tree.leaf(0)), 1), threshold);
    return new Policy(new Horizons(ROUND, 2 * ROUND), scoresZero, Optional.empty());
  }

  private static Policy.Classifier atMost(String feature, float limit) {
    Forest forest =
        new Forest(
            List.of(
                new Tree(
                    new int[] {ClauseFeatures.NAMES.indexOf(feature), Tree.LEAF, Tree.LEAF},
                    new double[] {limit, 0, 0},
                    new int[] {2, 0, 0},
                    new double[] {0, 1, 0})),
            1);
    return new Policy.Classifier(forest, 0.5f);
  }
}
