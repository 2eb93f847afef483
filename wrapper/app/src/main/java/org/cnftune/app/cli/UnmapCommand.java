package org.cnftune.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.dimacs.MapFile;
import org.cnftune.formula.Formula;
import org.cnftune.formula.Model;
import org.cnftune.input.InputException;
import org.cnftune.internal.TextFile;
import org.cnftune.solver.Answer;
import org.cnftune.solver.Drat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "unmap",
    description = "Turn another tool's model or proof back into the original variables.",
    footer = {"", "Example:", "  kissat g.cnf | cnftune unmap --map g.map --check f.cnf"})
final class UnmapCommand implements Callable<Integer> {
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
      description = "Fail unless the model satisfies this original formula.")
  @Nullable Path original;

  @Option(
      names = "--proof",
      paramLabel = "OUT",
      description = "IN is a DRAT proof, text or binary; write its translation here.")
  @Nullable Path proof;

  @Override
  public Integer call() throws IOException {
    MapFile mapping = MapFile.read(map);
    if (proof != null) {
      Drat.translate(input, mapping.renaming().inverse(), proof);
      return 0;
    }
    boolean piped = StandardStreams.meant(input);
    Object source = piped ? "standard input" : input;
    String text = piped ? TextFile.decode(source, System.in.readAllBytes()) : TextFile.read(input);
    Answer renamed = Answer.parse(source, text, mapping.variables());
    Optional<Model> model = renamed.model().map(values -> values.before(mapping.renaming()));
    if (original != null && model.isPresent()) {
      check(model.get(), original);
    } else if (original != null) {
      System.err.println("cnftune: warning: the answer has no model, so nothing was checked");
    }
    StandardStreams.write(new Answer(renamed.status(), model)::writeTo);
    return 0;
  }

  private void check(Model model, Path file) {
    Formula formula = Dimacs.read(file);
    if (formula.variables() != model.variables()) {
      throw InputException.in(map, "is not the map of " + file + ": the variables differ");
    }
    OptionalInt falsified = model.falsifiedClause(formula);
    if (falsified.isPresent()) {
      throw new IllegalStateException(
          file + ": the model does not satisfy clause " + (falsified.getAsInt() + 1));
    }
  }
}
