package org.cnftune.app.instances;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cnftune.input.InputException;
import org.cnftune.solver.Instance;

/** An instance as a plan stores it: with a hash, so that a changed file is noticed. */
public record PinnedInstance(
    String name, String file, String specifics, List<Long> seeds, String sha256) {

  /** The file's own name, without its folder. */
  public String fileName() {
    return new File(file).getName();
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
  public static PinnedInstance of(Instance instance) {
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
      return MoreFiles.asByteSource(Instances.requireRegular(file))
          .hash(Hashing.sha256())
          .toString();
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }
}
