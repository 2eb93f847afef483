package org.cnftune.lab.benchmark;

import static org.cnftune.lab.benchmark.Row.print;
import static org.cnftune.lab.benchmark.Stopwatch.cnftune;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cnftune.app.storage.Layout;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Family;
import org.cnftune.files.Folders;
import org.cnftune.formula.Formula;
import org.cnftune.lab.benchmark.Stopwatch.Cost;

/** What ten times the input costs, for each kind of file that can grow large. */
record InputCosts(Stopwatch stopwatch) {
  /** Writes an input of a size, and gives the command that reads it. */
  @FunctionalInterface
  private interface Input {
    List<String> of(Path folder, int size) throws IOException;
  }

  void measure() throws IOException {
    Path formula = stopwatch.folder().resolve("small.cnf");
    Dimacs.write(Family.RANDOM.generate(20, 1), formula);
    measure(
        "`score`, runs",
        100_000,
        (folder, size) ->
            cnftune(
                "score",
                lines(
                    folder.resolve("runs.csv"),
                    size + 1,
                    i ->
                        i == 0
                            ? "instance,system,status,seconds"
                            : "family/formula-%d.cnf,solver-%d,UNSAT,%d.125"
                                .formatted((i - 1) / 10, i % 10, i % 97))));
    measure(
        "`features --instances`, lines",
        100_000,
        (folder, size) ->
            cnftune(
                "features",
                "--instances",
                lines(folder.resolve("list"), size, seed -> seed + " " + formula)));
    measure("`check`, chained clauses", 300_000, this::chain);
    measure("`report`, journalled runs", 20_000, this::journal);
    measure("`clauses train`, samples", 20_000, this::trace);
  }

  private void measure(String name, int size, Input input) throws IOException {
    Path folder = Files.createTempDirectory(stopwatch.folder(), "input");
    Cost small = stopwatch.once(input.of(Folders.made(folder.resolve("small")), size), true);
    Cost large = stopwatch.once(input.of(Folders.made(folder.resolve("large")), 10 * size), true);
    String label = String.format(Locale.ROOT, "%s: %,d", name, 10 * size);
    print(label + ", time", large.seconds(), small.seconds(), "s", "a tenth");
    print(label + ", peak memory", large.bytes() / 1e6, small.bytes() / 1e6, "MB", "a tenth");
  }

  /** One long clause, whose literals become false one by one. */
  private List<String> chain(Path folder, int size) throws IOException {
    Formula.Builder formula =
        new Formula.Builder()
            .clause(IntStream.rangeClosed(1, size).map(variable -> -variable).toArray());
    IntStream.range(1, size).forEach(variable -> formula.clause(-variable, variable + 1));
    Dimacs.write(formula.clause(1).build(), folder.resolve("f.cnf"));
    return cnftune(
        "check", folder.resolve("f.cnf"), Files.writeString(folder.resolve("proof"), "0\n"));
  }

  /** A short search on unsatisfiable formulas, with its runs repeated. */
  private List<String> journal(Path folder, int size) throws IOException {
    Path out = folder.resolve("out");
    stopwatch.once(
        cnftune(
            "tune",
            "--instances",
            unsatisfiable(folder, 6),
            "--budget",
            "1s",
            "--cutoff",
            5,
            "--out",
            out),
        false);
    repeat(out.resolve(Layout.JOURNALS).resolve("search-0.jsonl"), 0, size);
    return cnftune("report", out);
  }

  private List<String> trace(Path folder, int size) throws IOException {
    Path out = folder.resolve("trace");
    stopwatch.once(
        cnftune(
            "clauses",
            "trace",
            "--instances",
            unsatisfiable(folder, 12),
            "--short",
            50,
            "--long",
            100,
            "--out",
            out),
        false);
    repeat(out.resolve("samples.csv"), 1, size);
    return cnftune(
        "clauses", "train", out, "--group-by", "(.*)", "--out", folder.resolve("policy"));
  }

  private static Path unsatisfiable(Path folder, int size) {
    Path in = Folders.made(folder.resolve("in"));
    IntStream.range(0, 6)
        .forEach(
            seed -> Dimacs.write(Family.ORDERING.generate(size, seed), in.resolve(seed + ".cnf")));
    return in;
  }

  private static void repeat(Path file, int headerLines, int size) throws IOException {
    List<String> old = Files.readAllLines(file);
    lines(
        file,
        size + headerLines,
        i -> old.get(i < headerLines ? i : headerLines + i % (old.size() - headerLines)));
  }

  private static Path lines(Path file, int count, IntFunction<String> line) throws IOException {
    return Files.write(file, Iterables.transform(ContiguousSet.closedOpen(0, count), line::apply));
  }
}
