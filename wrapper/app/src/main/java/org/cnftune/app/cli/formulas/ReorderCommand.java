package org.cnftune.app.cli.formulas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cnftune.app.cli.output.OutputFiles;
import org.cnftune.app.cli.output.StandardStreams;
import org.cnftune.app.evaluation.SameKind;
import org.cnftune.app.scenario.Instances;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.dimacs.MapFile;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.formula.WcnfForm;
import org.cnftune.input.InputException;
import org.cnftune.internal.Folders;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.Ordering;
import org.cnftune.ordering.Reordered;
import org.cnftune.solver.Instance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "reorder",
    description = "Apply an ordering to a formula, a pipe or a folder of formulas.",
    footer = {"", "Example:", "  cnftune reorder f.cnf.xz --ordering ordering.json -o g.cnf", ""})
public final class ReorderCommand implements PlainCalls.PlainCommand {
  @Parameters(paramLabel = "IN", description = "A formula, a folder, or - for standard input.")
  Path input;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "OUT",
      description = "A file, compressed by its suffix, or a folder (default: standard output).")
  Path output = Path.of("-");

  @Option(
      names = "--map",
      paramLabel = "FILE",
      description = "Write the renaming of variables here; a folder if IN is one.")
  @Nullable Path map;

  @Option(
      names = "--wcnf",
      paramLabel = "classic|2022",
      description = "The form in which to write a MaxSAT formula (default: the one that is read).")
  @Nullable String wcnf;

  @Mixin OrderingOptions orderingOptions = new OrderingOptions();
  @Mixin FormulaOptions formulaOptions = new FormulaOptions();

  private final SameKind kinds = new SameKind();
  private boolean warnedOfComments;

  @Override
  public Integer call() {
    if (wcnf != null && !wcnf.equals("2022") && !wcnf.equalsIgnoreCase("classic")) {
      throw new InputException("--wcnf takes classic or 2022, not '" + wcnf + "'");
    }
    Configuration configuration = orderingOptions.resolve().configuration();
    if (!configuration.solverOptions().isEmpty()) {
      System.err.println(
          "cnftune: warning: this ordering was learned with the solver options "
              + configuration.solverOptions()
              + "; pass them to the solver, or use 'cnftune solve'");
    }
    if (Files.isDirectory(input)) {
      return reorderFolder(configuration.ordering());
    }
    boolean intoFolder = Files.isDirectory(output) && !StandardStreams.meant(input);
    Path target = intoFolder ? output.resolve(writtenName(input)) : output;
    if (map != null && (StandardStreams.meant(map) || same(map, input) || same(map, target))) {
      throw InputException.in(map, "the map needs a file of its own");
    }
    OutputFiles.requireWritable(target);
    reorder(configuration.ordering(), input, target, map);
    return 0;
  }

  /** A refused formula does not keep the others from being written. */
  private int reorderFolder(Ordering ordering) {
    if (StandardStreams.meant(output)) {
      throw InputException.in(input, "is a folder, so -o must name a folder for the results");
    }
    int refused = 0;
    for (Instance instance : Instances.load(input)) {
      try {
        reorder(
            ordering,
            input.resolve(instance.name()),
            Folders.madeFor(
                output.resolve(instance.name()).resolveSibling(writtenName(instance.file()))),
            map == null ? null : Folders.madeFor(map.resolve(instance.name() + ".map")));
      } catch (InputException e) {
        System.err.println("cnftune: " + e.getMessage());
        refused++;
      }
    }
    return refused == 0 ? 0 : 2;
  }

  /** The map comes first: a formula that replaced its input is of no use without it. */
  private void reorder(Ordering ordering, Path from, Path to, @Nullable Path mapFile) {
    int threads = formulaOptions.threads();
    Formula formula = inWantedForm(formulaOptions.read(from), from);
    kinds.require(from, formula.kind());
    warnIfMisread(formula, to);
    Reordered reordered = ordering.apply(formula, threads);
    Optional<String> doubtful = warnedOfComments ? Optional.empty() : reordered.doubtfulComment();
    if (doubtful.isPresent()) {
      warnOfComment(from, doubtful.get());
    }
    if (mapFile != null) {
      new MapFile(reordered.variables(), reordered.renaming()).write(mapFile);
    }
    if (StandardStreams.meant(to)) {
      StandardStreams.write(out -> Dimacs.write(reordered, out, threads));
    } else {
      Dimacs.write(reordered, to, threads);
    }
  }

  private Formula inWantedForm(Formula formula, Path file) {
    if (wcnf == null) {
      return formula;
    }
    if (formula.wcnf().isEmpty()) {
      throw InputException.in(
          source(file),
          "is plain CNF, so --wcnf does not apply; a MaxSAT file without a header or an 'h' line must be named *.wcnf");
    }
    WcnfForm form = wcnf.equals("2022") ? WcnfForm.MSE_2022 : WcnfForm.CLASSIC;
    return form == formula.wcnf().get().form() ? formula : formula.inForm(form);
  }

  /** In the 2022 form, only its name says that a file without hard clauses is MaxSAT. */
  private static void warnIfMisread(Formula formula, Path target) {
    if (formula.wcnf().isPresent()
        && formula.wcnf().get().form() == WcnfForm.MSE_2022
        && !StandardStreams.meant(target)
        && FormulaKind.ofName(target.toString()) == FormulaKind.CNF
        && IntStream.range(0, formula.clauses())
            .noneMatch(i -> formula.weight(i) == Clauses.HARD)) {
      System.err.println(
          "cnftune: warning: "
              + target
              + ": with no hard clause it will be read as plain CNF; name it *.wcnf, or add --wcnf classic");
    }
  }

  private static String source(Path file) {
    return StandardStreams.meant(file) ? "standard input" : file.toString();
  }

  private void warnOfComment(Path file, String comment) {
    warnedOfComments = true;
    String start = comment.length() > 60 ? comment.substring(0, 60) + "..." : comment;
    System.err.println(
        ("cnftune: warning: " + source(file))
            + ": variables were renamed, but not in comments of unknown form, such as '"
            + (start.replaceAll("[^ -~]", "?") + "'"));
  }

  /** A format that is only read gives a plain file, so its suffix goes if that name is free. */
  private static String writtenName(Path file) {
    String name = String.valueOf(file.getFileName());
    boolean onlyRead = name.endsWith(".Z") || name.endsWith(".7z");
    String plain = onlyRead ? name.substring(0, name.lastIndexOf('.')) : name;
    return Files.exists(file.resolveSibling(plain)) ? name : plain;
  }

  static boolean same(Path one, Path other) {
    try {
      return Files.isSameFile(one.toAbsolutePath().normalize(), other.toAbsolutePath().normalize());
    } catch (IOException e) {
      return false;
    }
  }
}
