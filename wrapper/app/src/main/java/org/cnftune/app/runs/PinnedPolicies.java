package org.cnftune.app.runs;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.cnftune.app.storage.Layout;
import org.cnftune.input.InputException;
import org.cnftune.sat4j.deletion.DeletionOption;
import org.cnftune.sat4j.deletion.PolicyFiles;

/**
 * Holds an experiment to the deletion policies that it was started with. A plan has only their
 * paths, and runs under two policies must not be scored as one system.
 */
public final class PinnedPolicies {
  private PinnedPolicies() {}

  /**
   * Notes the policies in an experiment's folder the first time, and refuses any change after that.
   *
   * @param values the values of Sat4j's option {@code deletion} that may run
   */
  public static void require(Path folder, Collection<String> values) {
    Map<String, String> digests = new TreeMap<>();
    values.forEach(
        value ->
            DeletionOption.policy(value)
                .ifPresent(found -> digests.put(value, PolicyFiles.digest(found))));
    if (!digests.isEmpty() && !Layout.POLICIES.isIn(folder)) {
      Layout.POLICIES.write(folder, new Layout.Policies(digests));
    }
    digests.forEach(
        (value, digest) -> {
          if (!digest.equals(Layout.POLICIES.read(folder).orElseThrow().digests().get(value))) {
            throw InputException.in(
                value,
                "the policy has changed since the experiment in "
                    + folder
                    + " was started; restore it, or choose another folder");
          }
        });
  }
}
