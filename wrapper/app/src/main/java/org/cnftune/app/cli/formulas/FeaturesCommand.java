package org.cnftune.app.cli.formulas;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cnftune.app.cli.output.Failures;
import org.cnftune.app.cli.output.OutputFiles;
import org.cnftune.app.cli.output.StandardStreams;
import org.cnftune.app.instances.Instances;
import org.cnftune.app.instances.SameKind;
import org.cnftune.features.Features;
import org.cnftune.files.AtomicFile;
import org.cnftune.formula.Formula;
import org.cnftune.input.InputException;
import org.cnftune.tables.Csv;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes SMAC's feature file. */
@Command(
    name = "features",
    description = "Compute structural features of formulas, as a SMAC feature file.",
    footer = {"", "Example:", "  cnftune features formulas/ -o features.csv"})
public final class FeaturesCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE|DIR",
      description = "Formulas, folders of formulas, or - for standard input.")
  List<Path> sources = new ArrayList<>();

  @Option(
      names = "--instances",
      paramLabel = "DIR|LIST",
      description = "More formulas, named as tune and evaluate name them.")
  @Nullable Path instances;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FEATURES.csv",
      description = "Default: standard output.")
  Path output = Path.of("-");

  @Option(
      names = "--clause-graphs",
      description = "Add the costly features of the clause and resolution graphs.")
  boolean clauseGraphs;

  @Option(
      names = "--budget",
      paramLabel = "STEPS",
      description = "Give up on a formula after this many steps (default: ${DEFAULT-VALUE}).")
  long budget = Features.DEFAULT_BUDGET;

  @Mixin FormulaOptions formulaOptions = new FormulaOptions();

  private final SameKind kinds = new SameKind();
  private int exitCode;

  @Override
  public Integer call() {
    if (budget < 1) {
      throw new InputException("--budget takes a number of steps from 1");
    }
    Features standard = Features.standard().withBudget(budget);
    Features features = clauseGraphs ? standard.withClauseGraphs() : standard;
    Map<String, Path> formulas = formulas();
    if (!StandardStreams.meant(output)) {
      new OutputFiles(
              Stream.concat(formulas.values().stream(), Stream.ofNullable(instances)).toList())
          .claim(output, "table of features");
    }
    Iterator<String> rows =
        formulas.entrySet().stream()
            .map(each -> row(each.getKey(), each.getValue(), features))
            .filter(row -> !row.isEmpty())
            .iterator();
    if (rows.hasNext()) {
      StandardStreams.Writing table =
          out -> {
            out.write(line("instance", features.names(kinds.kind()).stream()).getBytes(UTF_8));
            while (rows.hasNext()) {
              out.write(rows.next().getBytes(UTF_8));
            }
          };
      if (StandardStreams.meant(output)) {
        StandardStreams.write(table);
      } else {
        AtomicFile.write(
            output,
            file -> {
              try (OutputStream out = Files.newOutputStream(file)) {
                table.to(out);
              }
            });
      }
    }
    return exitCode;
  }

  /** A formula's line of the table; nothing if it is left out. */
  private String row(String name, Path file, Features features) {
    try {
      Formula read =
          formulaOptions.read(sources.contains(file) ? file : Instances.requireRegular(file));
      kinds.require(name, read.kind());
      Optional<double[]> values = features.of(read, formulaOptions.threads());
      if (values.isPresent()) {
        return line(name, Arrays.stream(values.get()).mapToObj(FeaturesCommand::number));
      }
      return leftOut(name + ": left out; it needs a higher --budget", 1);
    } catch (InputException e) {
      return leftOut(String.valueOf(e.getMessage()), 2);
    } catch (OutOfMemoryError e) {
      return leftOut(name + ": left out; " + Failures.OUT_OF_MEMORY, 1);
    }
  }

  private String leftOut(String message, int code) {
    System.err.println("cnftune: " + message);
    exitCode = Math.max(exitCode, code);
    return "";
  }

  private Map<String, Path> formulas() {
    Map<String, Path> formulas = new LinkedHashMap<>();
    for (Path source : sources) {
      if (Files.isDirectory(source)) {
        Instances.load(source)
            .forEach(own -> formulas.put(source.resolve(own.name()).toString(), own.file()));
      } else {
        formulas.put(source.toString(), source);
      }
    }
    if (instances != null) {
      Instances.load(instances).forEach(own -> formulas.put(own.name(), own.file()));
    }
    if (formulas.isEmpty()) {
      throw new InputException("name a formula, a folder of formulas, or --instances");
    }

    return formulas;
  }

  private static String line(String first, Stream<String> rest) {
    return Csv.format(List.of(Stream.concat(Stream.of(first), rest).toList()));
  }

  private static String number(double value) {
    return value == (long) value ? Long.toString((long) value) : Double.toString(value);
  }
}
