package org.cnftune.app.capture;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cnftune.app.instances.Fingerprinted;
import org.cnftune.app.instances.Grouping;
import org.cnftune.app.storage.Journal;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.input.InputException;
import org.jspecify.annotations.Nullable;

/** Keeps each formula once, compressed, in a folder for the run that first called with it. */
final class FormulaStore implements AutoCloseable {
  private final Path folder;
  private final long limit;
  private final Map<String, Path> known = new HashMap<>();
  private @Nullable Path run;
  private @Nullable Journal<Call> journal;
  private long bytes;
  private int added;

  /** The formulas of all runs together take at most {@code limit} bytes. */
  FormulaStore(Path folder, long limit) {
    this.folder = folder;
    this.limit = limit;
    for (Path earlier : runs(folder)) {
      for (File file : listed(earlier)) {
        known.put(file.getName(), file.toPath());
        bytes += file.length();
      }
    }
  }

  static List<Path> runs(Path folder) {
    return listed(folder).stream()
        .filter(each -> each.getName().matches("run-\\d+"))
        .map(File::toPath)
        .toList();
  }

  static List<File> listed(Path folder) {
    return Stream.ofNullable(folder.toFile().listFiles()).flatMap(Stream::of).sorted().toList();
  }

  /** The formula's path from the folder, unless there is no room for it. */
  Optional<String> keep(Formula formula) {
    String name = Fingerprinted.hash(formula) + formula.kind().suffix() + ".gz";
    if (!known.containsKey(name)) {
      Path file = run().resolve(name);
      Dimacs.write(formula, file);
      if (file.toFile().length() > room()) {
        file.toFile().delete();
        return Optional.empty();
      }
      bytes += file.toFile().length();
      added++;
      known.put(name, file);
    }
    return Optional.ofNullable(known.get(name)).map(file -> folder.relativize(file).toString());
  }

  void note(Call call) {
    if (journal == null) {
      journal = Journal.open(run().resolve(Grouping.CALLS));
    }
    journal.append(call);
  }

  /** The bytes that the limit leaves. */
  long room() {
    return limit - bytes;
  }

  /** The number of formulas that this run has added. */
  int added() {
    return added;
  }

  @Override
  public void close() {
    if (journal != null) {
      journal.close();
    }
  }

  /** Making a folder is atomic, so runs side by side get different ones. */
  private Path run() {
    for (int number = 1; run == null; number++) {
      Path free = folder.resolve(String.format(Locale.ROOT, "run-%04d", number));
      if (free.toFile().mkdir()) {
        run = free;
      } else if (!Files.exists(free)) {
        throw InputException.in(folder, "cannot be written");
      }
    }
    return run;
  }
}
