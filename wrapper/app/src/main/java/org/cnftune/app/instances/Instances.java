package org.cnftune.app.instances;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.files.AtomicFile;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.solver.Instance;

/** Finds the instances that a user names by a folder, a list or one formula. */
public final class Instances {
  private static final Pattern FORMULA =
      Pattern.compile("(?is).*\\.(w?cnf|dimacs)(\\.(gz|bz2|xz|lzma|zst|zstd|z|7z))?");

  /** Even a trivial formula takes a job this long, over the pilot and all systems of a test. */
  private static final double SECONDS_PER_FORMULA = 0.3;

  private static final int SMALLEST_SAMPLE = 100;

  private Instances() {}

  /** How many formulas an experiment can use, in so many seconds of all its jobs. */
  public static int affordable(double seconds) {
    return (int) Math.max(SMALLEST_SAMPLE, seconds / SECONDS_PER_FORMULA);
  }

  /** At most so many, drawn by the seed. */
  public static List<Instance> sample(List<Instance> instances, int size, long seed) {
    if (instances.size() <= size) {
      return instances;
    }
    List<Instance> drawn = new ArrayList<>(instances);
    Collections.shuffle(drawn, new Random(seed));
    return drawn.subList(0, size);
  }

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

  /** Writes a list that {@link #load} reads. */
  public static void writeList(Path list, List<PinnedInstance> instances) {
    StringBuilder text = new StringBuilder();
    for (PinnedInstance each : instances) {
      String line =
          each.file() + (each.specifics().equals("0") ? "" : " " + each.specifics()) + "\n";
      text.append(
          each.seeds().isEmpty()
              ? line
              : each.seeds().stream().map(seed -> seed + " " + line).collect(Collectors.joining()));
    }
    AtomicFile.writeString(list, text.toString());
  }

  /** Whether an instance is CNF or WCNF. It is read unless its name tells. */
  public static FormulaKind kind(Instance instance) {
    FormulaKind named = FormulaKind.ofName(instance.file().toString());
    return named == FormulaKind.WCNF
        ? named
        : Dimacs.reread(requireRegular(instance.file())).kind();
  }

  /**
   * As {@link #load(Path, List)}, for a client or someone else's wrapper: every file in a folder is
   * an instance, unless most are formulas.
   */
  public static List<Instance> loadAny(Path source, List<Path> bases) {
    List<Path> files = Files.isDirectory(source) ? filesBelow(source) : List.of();
    List<Path> others = files.stream().filter(file -> !isFormula(file)).toList();
    if (!others.isEmpty() && 2 * others.size() >= files.size()) {
      return instances(source, files);
    }
    if (!others.isEmpty()) {
      System.err.println(
          "cnftune: warning: "
              + others.size()
              + " files that are not named as formulas are left out, such as "
              + others.get(0));
    }
    return load(source, bases);
  }

  /** Refuses a pipe or a device that was found in a folder, since reading it might never end. */
  public static Path requireRegular(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw InputException.in(file, "is a pipe or a device, not a file");
    }
    return file;
  }

  /** The formulas below a folder, sorted by their names, which are their paths from it. */
  private static List<Instance> inFolder(Path folder) {
    List<Path> files = filesBelow(folder).stream().filter(Instances::isFormula).toList();
    if (files.isEmpty()) {
      throw InputException.in(folder, "holds no .cnf, .wcnf or .dimacs file, plain or compressed");
    }
    return instances(folder, files);
  }

  private static List<Instance> instances(Path folder, List<Path> files) {
    return files.stream().map(file -> instance(folder.relativize(file).toString(), file)).toList();
  }

  /**
   * Links are followed last, and only to folders that have not been seen. Hidden files are passed
   * over.
   */
  private static List<Path> filesBelow(Path top) {
    List<Path> files = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    Deque<Path> folders = new ArrayDeque<>(List.of(top));
    while (!folders.isEmpty()) {
      Path folder = folders.removeFirst();
      try (Stream<Path> listed = Files.list(folder)) {
        for (Path entry :
            seen.add(folder.toRealPath()) ? listed.sorted().toList() : List.<Path>of()) {
          if (Files.isDirectory(entry) && Files.isSymbolicLink(entry)) {
            folders.addLast(entry);
          } else if (Files.isDirectory(entry)) {
            folders.addFirst(entry);
          } else if (!String.valueOf(entry.getFileName()).startsWith(".")) {
            files.add(entry);
          }
        }
      } catch (IOException e) {
        throw InputException.unreadable(folder, e);
      }
    }
    Collections.sort(files);
    return files;
  }

  /**
   * Whether a file has a formula's name. Hidden files are passed over: macOS leaves a {@code
   * ._x.cnf} beside each {@code x.cnf}.
   */
  public static boolean isFormula(Path file) {
    return isFormula(String.valueOf(file.getFileName()));
  }

  static boolean isFormula(String name) {
    return !name.startsWith(".") && FORMULA.matcher(name).matches();
  }

  private static Instance instance(String name, Path file) {
    return new Instance(name, file.toAbsolutePath().normalize(), "0", List.of());
  }
}
