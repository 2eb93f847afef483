package org.cnftune.app.instances;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.solver.Instance;

/** Finds the instances that a user names by a folder, a list or one formula. */
public final class Instances {
  private static final Pattern FORMULA =
      Pattern.compile("(?is).*\\.(w?cnf|dimacs)(\\.(gz|bz2|xz|lzma|zst|zstd|z|7z))?");

  /** Collects formulas. A link to a folder above itself holds nothing new, and is passed over. */
  private static final class Search extends SimpleFileVisitor<Path> {
    private final List<Path> found;

    Search(List<Path> found) {
      this.found = found;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (isFormula(file)) {
        found.add(file);
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
      if (failure instanceof FileSystemLoopException) {
        return FileVisitResult.CONTINUE;
      }
      throw InputException.unreadable(file, failure);
    }
  }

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

  /** Whether an instance is CNF or WCNF. It is read unless its name tells. */
  public static FormulaKind kind(Instance instance) {
    FormulaKind named = FormulaKind.ofName(instance.file().toString());
    return named == FormulaKind.WCNF ? named : Dimacs.reread(instance.file()).kind();
  }

  /** The formulas below a folder, sorted by their names, which are their paths from it. */
  private static List<Instance> inFolder(Path folder) {
    List<Path> files = new ArrayList<>();
    try {
      Files.walkFileTree(
          folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new Search(files));
    } catch (IOException e) {
      throw InputException.unreadable(folder, e);
    }
    Collections.sort(files);
    if (files.isEmpty()) {
      throw InputException.in(folder, "holds no .cnf, .wcnf or .dimacs file, plain or compressed");
    }
    return files.stream().map(file -> instance(folder.relativize(file).toString(), file)).toList();
  }

  /**
   * Whether a file has a formula's name. Hidden files are passed over: macOS leaves a {@code
   * ._x.cnf} beside each {@code x.cnf}.
   */
  public static boolean isFormula(Path file) {
    String name = String.valueOf(file.getFileName());
    return !name.startsWith(".") && FORMULA.matcher(name).matches();
  }

  private static Instance instance(String name, Path file) {
    return new Instance(name, file.toAbsolutePath().normalize(), "0", List.of());
  }
}
