package org.cnftune.app.evaluation;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.input.InputException;
import org.cnftune.solver.Instance;

/** An instance as a plan stores it: with a hash, so that a changed file is noticed. */
public record PinnedInstance(
    String name, String file, String specifics, List<Long> seeds, String sha256) {

  /** Pins instances, reading each so that a bad one is found before any run. */
  public static List<PinnedInstance> pin(List<Instance> instances) {
    SameKind same = new SameKind();
    for (Instance instance : instances) {
      same.require(instance.file(), read(instance).kind());
    }
    return instances.stream().map(PinnedInstance::unread).toList();
  }

  /** An instance's formula. Flaws that leave its meaning clear get a warning. */
  static Formula read(Instance instance) {
    return Dimacs.read(
        instance.file(), 1, warning -> System.err.println("cnftune: warning: " + warning));
  }

  /** The instance to run. */
  public Instance instance() {
    return new Instance(name, Path.of(file), specifics, seeds);
  }

  /** Refuses a file that changed since it was pinned. */
  public void requireUnchanged() {
    if (!hash(Path.of(file)).equals(sha256)) {
      throw InputException.in(file, "has changed since the experiment was started");
    }
  }

  /** Pins a file that need not be a formula. */
  public static PinnedInstance unread(Instance instance) {
    Path file = instance.file();
    return new PinnedInstance(
        instance.name(),
        file.toAbsolutePath().toString(),
        instance.specifics(),
        instance.seeds(),
        hash(file));
  }

  private static String hash(Path file) {
    try {
      return MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString();
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }
}
