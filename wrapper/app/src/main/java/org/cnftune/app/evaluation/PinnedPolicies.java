package org.cnftune.app.evaluation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.cnftune.clauses.deletion.DeletionOption;
import org.cnftune.clauses.deletion.PolicyFiles;
import org.cnftune.input.InputException;
import org.cnftune.internal.Json;

/**
 * The deletion policies that an experiment was started with. A plan holds only their paths, and
 * runs under two policies must not be scored as one system.
 *
 * @param digests by the option's value
 */
public record PinnedPolicies(Map<String, String> digests) {
  private static final int FORMAT = 1;

  /**
   * Notes the policies in an experiment's folder the first time, and refuses any change after that.
   *
   * @param values the values of Sat4j's option {@code deletion} that may run
   */
  public static void require(Path folder, Collection<String> values) {
    Map<String, String> digests = new TreeMap<>();
    for (String value : values) {
      DeletionOption.policy(value)
          .ifPresent(found -> digests.put(value, PolicyFiles.digest(found)));
    }
    Path file = folder.resolve("policies.json");
    if (Files.exists(file)) {
      Map<String, String> pinned = Json.read(file, FORMAT, PinnedPolicies.class).digests();
      digests.forEach(
          (value, digest) -> {
            if (!digest.equals(pinned.get(value))) {
              throw InputException.in(
                  value,
                  "the policy has changed since the experiment in "
                      + folder
                      + " was started; restore it, or choose another folder");
            }
          });
    } else if (!digests.isEmpty()) {
      Json.write(file, Json.versioned(FORMAT, new PinnedPolicies(digests)));
    }
  }
}
