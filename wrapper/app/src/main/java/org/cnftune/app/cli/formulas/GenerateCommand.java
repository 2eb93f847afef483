package org.cnftune.app.cli.formulas;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.cnftune.families.Batch;
import org.cnftune.families.Family;
import org.cnftune.input.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "generate",
    description = "Write a seeded family of formulas.",
    footer = {"", "Example:", "  cnftune generate queens --count 100 --seed 1 --out queens/", ""})
public final class GenerateCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FAMILY", description = "One of the families below.")
  String name;

  @Option(names = "--count", paramLabel = "N", description = "How many (default: 100).")
  int count = 100;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  long seed = 1;

  @Option(names = "--size", paramLabel = "N", description = "See the families below.")
  @Nullable Integer size;

  @Option(names = "--shuffle", description = "Scramble clauses, literals and variables.")
  boolean shuffle;

  @Option(names = "--xz", description = "Compress the files.")
  boolean compress;

  @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder.")
  Path folder;

  @Override
  public Integer call() {
    if (count < 1) {
      throw new InputException("--count must be at least 1");
    }
    Family family = Family.named(name);
    new Batch(family, size == null ? family.standardSize() : size, seed, count, shuffle)
        .write(folder, compress ? ".cnf.xz" : ".cnf");
    System.err.println("wrote " + count + " formulas to " + folder);
    return 0;
  }

  public static String familyHelp() {
    return Arrays.stream(Family.values())
        .map(family -> String.format("  %-12s %s", family.label(), family.meaning()))
        .collect(Collectors.joining("\n", "Families:\n", ""));
  }
}
