package org.cnftune.proof;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cnftune.proof.ProofCheck.Outcome.MALFORMED;
import static org.cnftune.proof.ProofCheck.Outcome.REJECTED;
import static org.cnftune.proof.ProofCheck.Outcome.UNFINISHED;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.cnftune.formula.Formula;
import org.cnftune.ordering.Configuration;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Attempt;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solver;
import org.cnftune.testing.DratChecker.Step;
import org.cnftune.testing.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class ProofCheckTest {
  /** All eight clauses over three variables. */
  private static final Formula FULL =
      Formulas.parse(
          "p cnf 3 8\n1 2 3 0 1 2 -3 0 1 -2 3 0 1 -2 -3 0 -1 2 3 0 -1 2 -3 0 -1 -2 3 0 -1 -2 -3 0");

  private static final String PROOF = "1 2 0~1 0~d 1 2 0~2 0~0~";

  @Test
  void aClauseThatIsLearntTwiceIsTwoClauses() {
    ProofCheck check = check(FULL, "1 2 0~d 2 1 0~1 2 0~1 0~2 0~0");
    assertThat(IntStream.range(0, check.lemmas()).map(check::lastUse))
        .containsExactly(-1, 2, 5, 5, -1);
  }

  @Test
  void aLemmaMayUseNeitherALaterClauseNorADeletedOne() {
    // The two halves share only the variable 1, so its unit is no RAT.
    Formula halves =
        Formulas.parse(
            "p cnf 5 8\n1 2 3 0 1 2 -3 0 1 -2 3 0 1 -2 -3 0\n"
                + "-1 4 5 0 -1 4 -5 0 -1 -4 5 0 -1 -4 -5 0");
    assertThat(check(halves, "1 2 0~1 0~d 2 1 0~4 0~0").verified()).isTrue();
    assertThat(check(halves, "1 0~1 2 0~4 0~0").reason()).startsWith("proof:1: the lemma follows");
    assertThat(check(halves, "1 2 0~d 2 1 0~1 0~4 0~0").reason()).startsWith("proof:3: the lemma");
  }

  @Test
  void aWrongLemmaThatIsNotNeededDoesNoHarm() {
    Formula more = Formulas.parse("p cnf 4 5\n1 2 0 1 -2 0 -1 2 0 -1 -2 0 3 4 0");
    ProofCheck check = check(more, "-3 0~1 0~0");
    assertThat(check.lastUse(0)).isEqualTo(-1);
    assertThat(check.lastUseOfClause(4)).isEqualTo(-1);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, Integer.MAX_VALUE})
  void aNewVariableCanBeDefinedByRatLemmas(int variable) {
    String defined = "x -1 0~-x 1 0~x 2 0~d 1 2 3 0~x 0~2 0~0".replace("x", "" + variable);
    ProofCheck check = check(FULL, defined);
    assertThat(check.verified()).isTrue();
    assertThat(check.lastUse(1)).isPositive();
    assertThat(check(FULL, "x 0~-x 0~0".replace("x", "" + variable)).outcome()).isEqualTo(REJECTED);
  }

  @Test
  void unitPropagationAloneNeedsNoLemma() {
    assertThat(check(Formulas.parse("p cnf 2 3\n1 0 -1 2 0 -2 0"), "").verified()).isTrue();
    assertThat(check(Formulas.parse("p cnf 1 2\n1 0\n0"), "").verified()).isTrue();
    assertThat(check(Formulas.parse("p cnf 0 0"), "0").outcome()).isEqualTo(REJECTED);
  }

  @ParameterizedTest
  @CsvSource({
    "'', proof:1: the proof ends without a conflict",
    "0, proof:1: the empty clause does not follow",
    "1 2 0~1, proof:2: the proof is cut off",
    "1 2 0~1 x 0, proof:2: is not a DRAT proof: expected a literal",
    "1 2 0~2147483648 0, proof:2: is not a DRAT proof: a variable is above"
  })
  void aDamagedProofIsRejectedWithItsLine(String proof, String reason) {
    assertThat(check(FULL, proof).outcome()).isEqualTo(REJECTED);
    assertThat(check(FULL, proof).reason()).startsWith(reason);
  }

  @ParameterizedTest
  @CsvSource({
    "p cnf 1 1~1 0, a formula",
    "s UNSATISFIABLE, a solver's output",
    "c hints~9 1 2 0 1 2 0, LRAT",
    "8 d 0, LRAT",
    "o 1 1 2 3 0, FRAT"
  })
  void anotherKindOfFileIsNamed(String text, String kind) {
    assertThat(check(FULL, text).outcome()).isEqualTo(MALFORMED);
    assertThat(check(FULL, text).reason()).contains("is it " + kind);
  }

  @ParameterizedTest
  @CsvSource({
    "d 1 3 0~d 3 0~1 2 0~1 0~2 0~0, 'proof:1: ignored the deletion of a clause that is absent, and 1'",
    "1 2 0~1 0~2 0~0~s UNSATISFIABLE, follows the empty clause",
    "1 2 0~1 0~2 0~s UNSATISFIABLE, follows the conflict",
    "1 2 0~1 0~2 0~d 1, proof:4: ignored the last step"
  })
  void aFlawThatCannotChangeTheVerdictGetsAWarning(String proof, String warning) {
    assertThat(check(FULL, proof).verified()).isTrue();
    assertThat(check(FULL, proof).warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aTextIsReadHoweverItWasSaved(Charset encoding) throws IOException {
    byte[] text = ("\uFEFFc é~" + PROOF).replace("~", "\r\n").getBytes(encoding);
    assertThat(RandomProofs.check(FULL, text).verified()).isTrue();
    assertThat(RandomProofs.check(FULL, packed(text)).verified()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"o proof DRUP", "%RUPD32 3 8"})
  void aSolversHeaderIsSkipped(String header) {
    assertThat(check(FULL, header + "~" + PROOF).verified()).isTrue();
  }

  @Test
  void aBinaryProofMayStartWithADeletionAndBeCompressed() throws IOException {
    byte[] proof = {'d', 0x20, 0x30, 0, 'a', 2, 4, 0, 'a', 2, 0, 'a', 4, 0, 'a', 0};
    assertThat(RandomProofs.check(FULL, proof).verified()).isTrue();
    assertThat(RandomProofs.check(FULL, packed(proof)).verified()).isTrue();
    assertThat(RandomProofs.check(FULL, Arrays.copyOf(proof, 10)).reason())
        .startsWith("proof: byte 8: the proof is cut off");
  }

  @Test
  void noBytesRefuteAFormulaWithAModel() throws IOException {
    Random random = new Random(1);
    Formula satisfiable = Formulas.parse("p cnf 3 4\n1 2 3 0 1 2 -3 0 1 -2 0 -1 2 3 0");
    List<Step> steps = RandomProofs.proof(random, Formulas.lists(FULL), 3);
    byte[] text = RandomProofs.text(steps);
    for (byte[] proof : List.of(text, RandomProofs.binary(steps), packed(text))) {
      for (int round = 0; round < 300; round++) {
        byte[] damaged = proof.clone();
        damaged[random.nextInt(proof.length)] = (byte) random.nextInt();
        assertThat(RandomProofs.check(satisfiable, damaged).outcome()).isIn(REJECTED, MALFORMED);
      }
    }
  }

  @Test
  void aCheckThatIsStoppedRejectsNothing() {
    ProofCheck late =
        ProofCheck.of(
            FULL, new ByteArrayInputStream(bytes(PROOF)), "proof", Duration.ZERO, Optional.empty());
    assertThat(late.outcome()).isEqualTo(UNFINISHED);
    Thread.currentThread().interrupt();
    ProofCheck interrupted = check(FULL, PROOF);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(interrupted.outcome()).isEqualTo(UNFINISHED);
  }

  @Test
  void anAnswerWhoseCheckIsStoppedIsUncheckedButNotWrong() {
    Attempt attempt =
        new Attempt(Solver.of("sat4j"), Configuration.ORIGINAL, -1, new Limits(20, 2000));
    RunResult result = attempt.checkingProofs(Duration.ZERO).on(FULL).result();
    assertThat(result.status()).isEqualTo(RunStatus.UNSAT);
    assertThat(result.checked()).isFalse();
    assertThat(result.note()).startsWith("unchecked").contains("time limit");
  }

  private static byte[] packed(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }

  private static ProofCheck check(Formula formula, String lines) {
    return RandomProofs.check(formula, bytes(lines));
  }

  private static byte[] bytes(String lines) {
    return lines.replace('~', '\n').getBytes(ISO_8859_1);
  }
}
