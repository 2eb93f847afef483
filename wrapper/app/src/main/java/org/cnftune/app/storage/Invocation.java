package org.cnftune.app.storage;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cnftune.app.instances.InstanceSets;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.input.Words;

/**
 * The command that started an experiment.
 *
 * @param words those after {@code cnftune}
 * @param folder the working folder
 * @param sets the folders and lists that its instances came from
 */
public record Invocation(List<String> words, String folder, List<String> sets) {
  /** Notes the command in an output folder, unless an earlier start has. */
  public static void note(Path output, List<String> words, List<Path> sets) {
    if (!Layout.INVOCATION.isIn(output)) {
      Layout.INVOCATION.write(
          output,
          new Invocation(
              words,
              Path.of("").toAbsolutePath().toString(),
              sets.stream().map(each -> each.toAbsolutePath().normalize().toString()).toList()));
    }
  }

  /**
   * Where an experiment's instances came from. A folder that does not say has them in their common
   * folder.
   */
  public static List<Path> sets(Path output, List<PinnedInstance> instances) {
    return Layout.INVOCATION
        .read(output)
        .map(own -> own.sets.stream().map(Path::of).toList())
        .filter(sets -> !sets.isEmpty())
        .orElseGet(() -> List.of(InstanceSets.commonFolder(instances)));
  }

  /** The name of those sets together. */
  public static String setName(Path output, List<PinnedInstance> instances) {
    return String.join("+", InstanceSets.names(sets(output, instances)));
  }

  /** Labelled facts with which someone else can repeat an experiment. */
  public static Map<String, String> facts(Path output, List<PinnedInstance> instances) {
    Map<String, String> facts = new LinkedHashMap<>();
    Layout.INVOCATION
        .read(output)
        .ifPresent(
            own -> {
              facts.put(
                  "command",
                  "cnftune "
                      + own.words.stream().map(Words::quote).collect(Collectors.joining(" ")));
              facts.put("working folder", own.folder);
            });
    facts.put(
        "formulas",
        sets(output, instances).stream().map(Path::toString).collect(Collectors.joining("\n")));
    return facts;
  }
}
