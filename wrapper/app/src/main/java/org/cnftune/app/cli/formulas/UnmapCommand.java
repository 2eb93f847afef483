package org.cnftune.app.cli.formulas;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.cnftune.answer.Answer;
import org.cnftune.answer.SavedAnswers;
import org.cnftune.app.cli.output.OutputFiles;
import org.cnftune.app.cli.output.StandardStreams;
import org.cnftune.dimacs.MapFile;
import org.cnftune.files.TextFile;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.input.InputLimit;
import org.cnftune.proof.Drat;
import org.cnftune.runs.RunStatus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "unmap",
    description = "Turn another tool's model or proof back into the original variables.",
    footer = {"", "Example:", "  kissat g.cnf | cnftune unmap --map g.map --check f.cnf"})
public final class UnmapCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "IN",
      arity = "0..1",
      description = "The solver's output or MiniSat's result file (default: standard input).")
  Path input = Path.of("-");

  @Option(
      names = "--map",
      paramLabel = "FILE",
      required = true,
      description = "What 'reorder --map' wrote.")
  Path map;

  @Option(
      names = "--check",
      paramLabel = "FORMULA",
      description =
          "Fail unless the model satisfies this original formula, and for MaxSAT has the stated cost.")
  @Nullable Path original;

  @Option(
      names = "--proof",
      paramLabel = "OUT",
      description = "IN is a DRAT proof, text or binary; write its translation here.")
  @Nullable Path proof;

  @Mixin FormulaOptions formulaOptions = new FormulaOptions();

  @Override
  public Integer call() throws IOException {
    MapFile mapping = MapFile.read(map);
    if (proof != null) {
      translateProof(mapping, proof);
      return 0;
    }
    boolean piped = StandardStreams.meant(input);
    String text =
        (piped
                ? TextFile.of(source(), System.in, InputLimit.ANSWER)
                : TextFile.of(input, InputLimit.ANSWER))
            .text();
    Optional<Formula> formula = Optional.ofNullable(original).map(formulaOptions::read);
    FormulaKind kind = formula.map(Formula::kind).orElseGet(() -> SavedAnswers.kindOf(text));
    List<Answer> answers =
        SavedAnswers.read(source(), text, kind, mapping.variables()).stream()
            .map(answer -> answer.before(mapping.renaming()))
            .map(
                answer ->
                    formula.isPresent()
                        ? checked(answer, mapping, formula.get())
                        : complete(answer, mapping))
            .toList();
    answers.forEach(answer -> StandardStreams.write(answer::writeTo));
    if (formula.isPresent() && answers.get(0).model().isEmpty()) {
      throw new IllegalStateException(
          source() + ": the answer has no model, so nothing could be checked");
    }
    return 0;
  }

  /** The answer with its cost recomputed. Before the optimum, solvers may overstate a cost. */
  private Answer checked(Answer answer, MapFile mapping, Formula formula) {
    if (formula.variables() != mapping.variables()) {
      throw InputException.in(map, "is not the map of " + original + ": the variables differ");
    }
    OptionalInt falsified =
        answer.model().map(model -> model.falsifiedClause(formula)).orElse(OptionalInt.empty());
    if (falsified.isPresent()) {
      throw new IllegalStateException(
          original + ": the model does not satisfy clause " + (falsified.getAsInt() + 1));
    }
    if (answer.model().isEmpty() || answer.kind() == FormulaKind.CNF) {
      return answer;
    }
    long cost = answer.model().get().cost(formula);
    long claimed = answer.cost().orElse(cost);
    if (claimed < cost || (claimed > cost && answer.status() == RunStatus.OPTIMUM)) {
      throw new IllegalStateException(
          original + ": the model costs " + cost + ", but the solver says " + claimed);
    }
    return new Answer(answer.kind(), answer.status(), answer.model(), OptionalLong.of(cost), 0);
  }

  private String source() {
    return StandardStreams.meant(input) ? "standard input" : input.toString();
  }

  private void translateProof(MapFile mapping, Path target) throws IOException {
    if (original != null) {
      throw new InputException("--check checks a model, so it cannot go with --proof");
    }
    new OutputFiles(List.of(input, map)).claim(target, "proof");
    if (mapping.variables() == 0) {
      throw InputException.in(map, "is empty, so it does not fit a proof");
    }
    if (StandardStreams.meant(input)) {
      PushbackInputStream in = new PushbackInputStream(System.in);
      int first = in.read();
      requireContent(first >= 0);
      in.unread(first);
      Drat.translate(in, source(), mapping.renaming().inverse(), target);
    } else {
      requireContent(!Files.isRegularFile(input) || Files.size(input) > 0);
      Drat.translate(input, mapping.renaming().inverse(), target);
    }
  }

  private void requireContent(boolean hasContent) {
    if (!hasContent) {
      throw InputException.in(source(), "is empty, so it holds no proof");
    }
  }

  /**
   * MiniSat leaves out the highest variables if no clause has them, which only a check can tell.
   */
  private Answer complete(Answer answer, MapFile mapping) {
    if (answer.unassigned() > 0) {
      throw InputException.in(
          source(),
          "%d of the map's %d variables have no value, so %s may belong to another formula; --check FORMULA fills them in and tells"
              .formatted(answer.unassigned(), mapping.variables(), map));
    }
    return answer;
  }
}
