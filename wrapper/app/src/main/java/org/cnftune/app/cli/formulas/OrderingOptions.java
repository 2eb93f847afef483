package org.cnftune.app.cli.formulas;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cnftune.app.storage.Layout;
import org.cnftune.input.InputException;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.Ordering;
import org.cnftune.ordering.OrderingFile;
import org.cnftune.ordering.Parameter;
import org.cnftune.sat4j.deletion.DeletionOption;
import org.cnftune.sat4j.deletion.PolicyFiles;
import org.cnftune.solver.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name one ordering. */
public final class OrderingOptions {
  @Option(
      names = "--ordering",
      paramLabel = "FILE",
      description = "An ordering file, a SMAC trajectory, or a \"-name 'value' ...\" string.")
  @Nullable String source;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Set a parameter, over the ordering's value. 'reorder --help' lists them.")
  List<String> settings = new ArrayList<>();

  boolean given() {
    return source != null || !settings.isEmpty();
  }

  /** The file that the ordering is read from, if it is one. */
  Path file() {
    return source == null ? Path.of("") : fileOf(source);
  }

  /** The file that holds a source's ordering or policy. */
  public static Path fileOf(String source) {
    if (new File(source, PolicyFiles.DESCRIPTION).isFile()) {
      return Path.of(source, PolicyFiles.DESCRIPTION);
    }
    return new File(source).isDirectory() ? Path.of(source, Layout.ORDERING) : Path.of(source);
  }

  /** The schedule that it names, if it names one. */
  Optional<ScheduleSource> schedule(List<String> solvers, boolean seeded) {
    return Optional.ofNullable(source)
        .flatMap(named -> ScheduleSource.of(named, solvers, seeded || !settings.isEmpty()));
  }

  /** The ordering as it is stored. */
  OrderingFile stored() {
    return source == null
        ? new OrderingFile(Configuration.ORIGINAL, Optional.empty())
        : load(source);
  }

  /** A stored ordering with the values of {@code --set}. */
  OrderingFile withSettings(OrderingFile base) {
    if (settings.isEmpty()) {
      return base;
    }
    Map<String, String> parameters = new LinkedHashMap<>(base.configuration().parameters());
    for (String setting : settings) {
      int equals = setting.indexOf('=');
      if (equals < 0) {
        throw new InputException("--set takes NAME=VALUE, not '" + setting + "'");
      }
      parameters.put(setting.substring(0, equals).strip(), setting.substring(equals + 1));
    }
    return new OrderingFile(Configuration.of(parameters), base.solver());
  }

  /** A folder stands for the ordering that a search left in it, or for Sat4j with its policy. */
  public static OrderingFile load(String source) {
    File file = new File(source);
    if (source.strip().startsWith("-") && !file.exists()) {
      return OrderingFile.parse(source);
    }
    if (new File(file, PolicyFiles.DESCRIPTION).isFile()) {
      Map<String, String> options = Map.of(DeletionOption.NAME, file.getAbsolutePath());
      return new OrderingFile(
          new Configuration(Ordering.ORIGINAL, options), Optional.of(Solver.BUILT_IN));
    }
    if (ScheduleSource.isSchedule(source)) {
      throw InputException.in(
          source, "is a schedule, and this takes one ordering; give ordering.json");
    }
    return OrderingFile.read(fileOf(source), note -> System.err.println("cnftune: note: " + note));
  }

  /** The parameters, as help text. */
  public static String parameterHelp() {
    StringBuilder text = new StringBuilder("Parameters (weights from -10 to 10, higher first):");
    for (Parameter parameter : Parameter.all()) {
      text.append(String.format("%n  %-23s %s", parameter.name(), parameter.meaning()));
      if (!parameter.isWeight()) {
        String choices = String.join(" ", parameter.choices()) + " ";
        text.append(choices.replaceAll("(.{1,52}) ", "\n" + " ".repeat(28) + "$1"));
      }
    }
    return text.toString();
  }
}
