package org.cnftune.app.scenario;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cnftune.input.InputException;
import org.cnftune.solver.Instance;

/** Finds the instances that a user names by a folder, a list or one formula. */
public final class Instances {
  private static final Pattern FORMULA =
      Pattern.compile("(?is).*\\.(cnf|dimacs)(\\.(gz|bz2|xz|lzma|zst|zstd))?");

  private Instances() {}

  /** The instances, at least one, with distinct names and absolute paths. */
  public static List<Instance> load(Path source) {
    return load(source, List.of());
  }

  /** As {@link #load(Path)}, with further folders that a list's paths may be relative to. */
  public static List<Instance> load(Path source, List<Path> bases) {
    if (Files.isDirectory(source)) {
      return inFolder(source);
    }
    if (Files.isRegularFile(source) && isFormula(source)) {
      return List.of(instance(source.toString(), source));
    }
    return new InstanceList(source, bases).read();
  }

  /** The formulas below a folder, sorted by their names, which are their paths from it. */
  private static List<Instance> inFolder(Path folder) {
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      files = all.filter(file -> isFormula(file) && !Files.isDirectory(file)).sorted().toList();
    } catch (IOException e) {
      throw InputException.unreadable(folder, e);
    } catch (UncheckedIOException e) {
      throw InputException.in(folder, "cannot be listed: " + e.getMessage());
    }
    if (files.isEmpty()) {
      throw InputException.in(folder, "holds no .cnf or .dimacs file, plain or compressed");
    }
    return files.stream().map(file -> instance(folder.relativize(file).toString(), file)).toList();
  }

  /** Hidden files are passed over: macOS leaves a {@code ._x.cnf} beside each {@code x.cnf}. */
  private static boolean isFormula(Path file) {
    String name = String.valueOf(file.getFileName());
    return !name.startsWith(".") && FORMULA.matcher(name).matches();
  }

  private static Instance instance(String name, Path file) {
    return new Instance(name, file.toAbsolutePath().normalize(), "0", List.of());
  }
}
