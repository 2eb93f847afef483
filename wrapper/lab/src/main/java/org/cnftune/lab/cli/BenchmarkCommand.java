package org.cnftune.lab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cnftune.app.journal.Machine;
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
    footer = {"", "Example:", "  cnftune benchmark reorder wrapper"})
final class BenchmarkCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "PART",
      description = "reorder, features, scale, wrapper, overhead or jobs (default: all).")
  List<Benchmark.Part> parts = new ArrayList<>();

  @Option(
      names = "--formula",
      paramLabel = "FILE",
      description =
          "The large formula, which CaDiCaL must refute at once (default: a generated one).")
  @Nullable Path formula;

  @Override
  public Integer call() throws IOException {
    System.out.println(Machine.description() + "\n");
    System.out.print(
        TextTable.of(1, 3).markdown(List.of(List.of("Measure", "cnftune", "Baseline", "Ratio"))));
    try (Scratch scratch = Scratch.create()) {
      Benchmark benchmark = new Benchmark(scratch.folder(), Optional.ofNullable(formula));
      for (Benchmark.Part part : parts.isEmpty() ? List.of(Benchmark.Part.values()) : parts) {
        benchmark.run(part);
      }
    }
    return 0;
  }
}
