package org.cnftune.lab.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.process.Scratch;

/** Equivalence checks made by ABC: a multiplier against a randomly resynthesised one. All UNSAT. */
public final class Miters {
  private static final List<String> PASSES =
      List.of(
          "balance",
          "rewrite",
          "rewrite -z",
          "refactor",
          "refactor -z",
          "resub",
          "resub -K 8 -z",
          "dc2",
          "if -K 3; strash",
          "if -K 4; strash",
          "if -K 5; strash",
          "renode; strash");

  private static final int PASSES_PER_SIDE = 4;
  private static final int FEWEST_CLAUSES = 100;
  private static final int ATTEMPTS_PER_FORMULA = 20;

  private Miters() {}

  /** Writes miters of two multipliers of {@code bits} bits that differ from one another. */
  public static void write(Path folder, int bits, int count, long seed) {
    Random random = new Random(seed);
    Set<String> written = new HashSet<>();
    try (Scratch scratch = Scratch.create()) {
      Files.createDirectories(folder);
      for (int attempt = 0; written.size() < count; attempt++) {
        if (attempt > ATTEMPTS_PER_FORMULA * count) {
          throw new IllegalStateException(
              "ABC makes too few different miters of " + bits + " bits");
        }
        Path made = miter(scratch.folder(), bits, random);
        // ABC's comment holds the date, and equal circuits collapse to a trivial formula.
        Formula formula = Dimacs.read(made).withoutComments();
        Dimacs.write(formula, made);
        if (formula.clauses() >= FEWEST_CLAUSES && written.add(Files.readString(made))) {
          Dimacs.write(
              formula,
              folder.resolve(
                  String.format(
                      Locale.ROOT, "miters-%d-s%d-%03d.cnf", bits, seed, written.size())));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          "miters need ABC (apt install berkeley-abc): " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }

  private static Path miter(Path scratch, int bits, Random random)
      throws IOException, InterruptedException {
    Path made = scratch.resolve("miter.cnf");
    Files.deleteIfExists(made);
    String script =
        ("gen -m -N " + bits + " plain.blif; " + side("left", random) + side("right", random))
            + "miter left.blif right.blif; write_cnf miter.cnf";
    new ProcessBuilder("berkeley-abc", "-c", script)
        .directory(scratch.toFile())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
    return made;
  }

  private static String side(String name, Random random) {
    String passes =
        random
            .ints(PASSES_PER_SIDE, 0, PASSES.size())
            .mapToObj(PASSES::get)
            .collect(Collectors.joining("; "));
    return "read plain.blif; strash; " + passes + "; write_blif " + name + ".blif; ";
  }
}
