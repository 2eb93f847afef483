package org.cnftune.app.cli.formulas;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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
    List<List<String>> rows = new ArrayList<>();
    SameKind same = new SameKind();
    boolean refused = false;
    for (Map.Entry<String, Path> formula : formulas.entrySet()) {
      String name = formula.getKey();
      try {
        Formula read = formulaOptions.read(formula.getValue());
        same.require(name, read.kind());
        Optional<double[]> values = features.of(read, formulaOptions.threads());
        if (values.isPresent()) {
          rows.add(row(name, Arrays.stream(values.get()).mapToObj(FeaturesCommand::number)));
        } else {
          System.err.println("cnftune: " + name + ": left out; it needs a higher --budget");
        }
      } catch (InputException e) {
        System.err.println("cnftune: " + e.getMessage());
        refused = true;
      } catch (OutOfMemoryError e) {
        System.err.println("cnftune: " + name + ": left out; " + Failures.OUT_OF_MEMORY);
      }
    }
    rows.add(0, row("instance", features.names(same.kind()).stream()));
    if (rows.size() > 1) {
      write(Csv.format(rows));
    }
    return refused ? 2 : rows.size() > formulas.size() ? 0 : 1;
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

  private void write(String table) {
    if (StandardStreams.meant(output)) {
      StandardStreams.write(out -> out.write(table.getBytes(UTF_8)));
    } else {
      AtomicFile.writeString(output, table);
    }
  }

  private static List<String> row(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }

  private static String number(double value) {
    return value == (long) value ? Long.toString((long) value) : Double.toString(value);
  }
}
