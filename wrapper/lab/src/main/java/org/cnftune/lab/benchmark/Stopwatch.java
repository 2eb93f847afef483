package org.cnftune.lab.benchmark;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.installation.Installation;

/** Times whole processes. */
record Stopwatch(Path folder) {
  /** Wall-clock seconds and, where asked for, peak resident bytes. */
  record Cost(double seconds, double bytes) {}

  private static final Set<Integer> FINE = Set.of(0, 10, 20);

  /** The launcher with these arguments, as a user would call it. */
  static List<String> cnftune(Object... arguments) {
    List<String> command =
        new ArrayList<>(List.of(Installation.home().resolve("cnftune").toString()));
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    return command;
  }

  /**
   * The median costs of commands that take turns, after a round that warms the caches. Their order
   * changes, because a command gets memory faster after one that has just freed much.
   */
  List<Cost> medians(int rounds, boolean memory, List<List<String>> commands) {
    double[][] seconds = new double[commands.size()][rounds + 1];
    double[][] bytes = new double[commands.size()][rounds + 1];
    List<Integer> turns = new ArrayList<>(IntStream.range(0, commands.size()).boxed().toList());
    Random random = new Random(1);
    for (int round = 0; round <= rounds; round++) {
      Collections.shuffle(turns, random);
      for (int i : turns) {
        Cost cost = once(commands.get(i), memory);
        seconds[i][round] = cost.seconds();
        bytes[i][round] = cost.bytes();
      }
    }
    List<Cost> medians = new ArrayList<>();
    for (int i = 0; i < commands.size(); i++) {
      medians.add(
          new Cost(
              StatUtils.percentile(seconds[i], 1, rounds, 50),
              StatUtils.percentile(bytes[i], 1, rounds, 50)));
    }
    return medians;
  }

  /** Where commands may write a result, which is removed after each. */
  Path output() {
    return folder.resolve("out.cnf");
  }

  Cost once(List<String> command, boolean memory) {
    Path log = folder.resolve("log");
    Path peak = folder.resolve("peak");
    List<String> words =
        new ArrayList<>(
            memory ? List.of("time", "-q", "-f", "%M", "-o", peak.toString()) : List.of());
    words.addAll(command);
    try {
      long start = System.nanoTime();
      int exitCode =
          new ProcessBuilder(words)
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start()
              .waitFor();
      double seconds = (System.nanoTime() - start) / 1e9;
      String printed = Files.readString(log);
      if (!FINE.contains(exitCode) || printed.contains("ABORT")) {
        throw new IllegalStateException(String.join(" ", command) + " failed: " + printed);
      }
      if (Files.exists(output())) {
        MoreFiles.deleteRecursively(output(), RecursiveDeleteOption.ALLOW_INSECURE);
      }
      return new Cost(
          seconds, memory ? 1024.0 * Long.parseLong(Files.readString(peak).strip()) : 0);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "the benchmark needs " + words.get(0) + ": " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }
}
