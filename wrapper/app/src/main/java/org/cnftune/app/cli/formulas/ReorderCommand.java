package org.cnftune.app.cli.formulas;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.cnftune.app.cli.output.OutputFiles;
import org.cnftune.app.cli.output.StandardStreams;
import org.cnftune.app.evaluation.Origin;
import org.cnftune.app.instances.Instances;
import org.cnftune.app.instances.SameKind;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.dimacs.MapFile;
import org.cnftune.files.Folders;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.formula.WcnfForm;
import org.cnftune.input.InputException;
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
public final class ReorderCommand implements Callable<Integer> {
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

  @Override
  public Integer call() {
    if (wcnf != null && !wcnf.equals("2022") && !wcnf.equalsIgnoreCase("classic")) {
      throw new InputException("--wcnf takes classic or 2022, not '" + wcnf + "'");
    }
    Configuration configuration =
        orderingOptions.withSettings(orderingOptions.stored()).configuration();
    Origin.of(orderingOptions.file()).noteIfNothingWasAdopted(orderingOptions.file());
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
    reorder(
        configuration.ordering(),
        input,
        target,
        map,
        new OutputFiles(List.of(input, orderingOptions.file())));
    return 0;
  }

  /** A refused formula does not keep the others from being written. */
  private int reorderFolder(Ordering ordering) {
    if (StandardStreams.meant(output)) {
      throw InputException.in(input, "is a folder, so -o must name a folder for the results");
    }
    int refused = 0;
    List<Instance> instances = Instances.load(input);
    OutputFiles outputs = new OutputFiles(instances.stream().map(Instance::file).toList());
    for (Instance instance : instances) {
      try {
        reorder(
            ordering,
            Instances.requireRegular(input.resolve(instance.name())),
            Folders.madeFor(
                output.resolve(instance.name()).resolveSibling(writtenName(instance.file()))),
            map == null ? null : Folders.madeFor(map.resolve(instance.name() + ".map")),
            outputs);
      } catch (InputException e) {
        System.err.println("cnftune: " + e.getMessage());
        refused++;
      }
    }
    return refused == 0 ? 0 : 2;
  }

  /** The map comes first: a formula that replaced its input is of no use without it. */
  private void reorder(
      Ordering ordering, Path from, Path to, @Nullable Path mapFile, OutputFiles outputs) {
    boolean inPlace =
        !StandardStreams.meant(to)
            && OutputFiles.same(StandardStreams.meant(from) ? Path.of("/dev/stdin") : from, to);
    if (!inPlace) {
      outputs.claimForFormula(to);
    }
    if (mapFile != null) {
      outputs.claim(mapFile, "map");
    }
    int threads = formulaOptions.threads();
    Formula formula = readableFrom(to, inWantedForm(formulaOptions.read(from), from));
    kinds.require(from, formula.kind());
    Reordered reordered = ordering.apply(formula, threads);
    if (inPlace) {
      requireWayBack(reordered, to, mapFile);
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

  /** A formula that replaces its input needs a map of its own, if variables are renamed. */
  private static void requireWayBack(Reordered reordered, Path file, @Nullable Path mapFile) {
    if (mapFile != null && mapFile.toFile().length() > 0) {
      throw InputException.in(
          mapFile, "may be the only way back from " + file + "; name a new map");
    }
    if (mapFile == null
        && IntStream.rangeClosed(1, reordered.variables())
            .anyMatch(variable -> reordered.renaming().apply(variable) != variable)) {
      throw InputException.in(
          file,
          "would be replaced by a formula with renamed variables; keep the way back with --map, or choose another -o");
    }
  }

  /** In the 2022 form, only its name says that a file without hard clauses is MaxSAT. */
  private Formula readableFrom(Path target, Formula formula) {
    boolean namedMaxSat = FormulaKind.ofName(target.toString()) == FormulaKind.WCNF;
    if (formula.wcnf().isEmpty()) {
      if (namedMaxSat) {
        throw InputException.in(
            target, "is a name for weighted MaxSAT, but the formula is plain CNF");
      }
      return formula;
    }
    if (namedMaxSat
        || formula.wcnf().get().form() == WcnfForm.CLASSIC
        || IntStream.range(0, formula.clauses()).anyMatch(i -> formula.weight(i) == Clauses.HARD)) {
      return formula;
    }
    if (wcnf != null) {
      throw InputException.in(
          target,
          "with no hard clause, the 2022 form would be read as plain CNF; write it to a file named *.wcnf");
    }
    return formula.inForm(WcnfForm.CLASSIC);
  }

  private static String source(Path file) {
    return StandardStreams.meant(file) ? "standard input" : file.toString();
  }

  /** A format that is only read gives a plain file, so its suffix goes if that name is free. */
  private static String writtenName(Path file) {
    String name = String.valueOf(file.getFileName());
    boolean onlyRead = name.endsWith(".Z") || name.endsWith(".7z");
    String plain = onlyRead ? name.substring(0, name.lastIndexOf('.')) : name;
    return Files.exists(file.resolveSibling(plain)) ? name : plain;
  }
}
