package org.cnftune.lab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cnftune.app.storage.Machine;
import org.cnftune.input.InputException;
import org.cnftune.lab.benchmark.Benchmark;
import org.cnftune.process.Scratch;
import org.cnftune.score.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "benchmark",
    hidden = true,
    description = "Measure cnftune's own costs. Needs cadical, GNU time and 5 GB in TMPDIR.",
    footer = {"", "Example:", "  cnftune benchmark reorder features"})
final class BenchmarkCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "PART",
      description =
          "reorder, features, scale, inputs, proofs or share (default: all; proofs only with --unsat, share only with --family).")
  List<Benchmark.Part> parts = new ArrayList<>();

  @Option(
      names = "--formula",
      paramLabel = "FILE",
      description =
          "The large formula, which CaDiCaL must refute at once (default: a generated one).")
  @Nullable Path formula;

  @Option(
      names = "--unsat",
      paramLabel = "FILE",
      description =
          "An unsatisfiable formula for the part 'proofs', which needs drat-trim; repeat it for more.")
  List<Path> unsatisfiable = new ArrayList<>();

  @Option(
      names = "--family",
      paramLabel = "DIR",
      description = "The formulas that the part 'share' tunes on, for ten minutes.")
  @Nullable Path family;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Keep that tuning run in this new folder.")
  @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    List<Benchmark.Part> chosen =
        new ArrayList<>(parts.isEmpty() ? List.of(Benchmark.Part.values()) : parts);
    if (unsatisfiable.isEmpty() && parts.contains(Benchmark.Part.PROOFS)) {
      throw new InputException("the part 'proofs' needs --unsat");
    }
    if (family == null) {
      if (parts.contains(Benchmark.Part.SHARE)) {
        throw new InputException("the part 'share' needs --family");
      }
      chosen.remove(Benchmark.Part.SHARE);
    }
    System.out.println(Machine.description() + "\n");
    System.out.print(
        TextTable.of(1, 3).markdown(List.of(List.of("Measure", "cnftune", "Baseline", "Ratio"))));
    try (Scratch scratch = Scratch.create()) {
      Benchmark benchmark =
          new Benchmark(
              scratch.folder(),
              Optional.ofNullable(formula),
              unsatisfiable,
              Optional.ofNullable(family),
              Objects.requireNonNullElse(out, scratch.folder().resolve("tuned")));
      for (Benchmark.Part part : chosen) {
        benchmark.run(part);
      }
    }
    return 0;
  }
}
