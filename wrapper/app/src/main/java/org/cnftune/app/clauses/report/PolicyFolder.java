package org.cnftune.app.clauses.report;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cnftune.app.clauses.training.TrainedPolicy;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.OutputFolder;
import org.cnftune.files.AtomicFile;
import org.cnftune.forest.ForestFile;
import org.cnftune.input.InputException;
import org.cnftune.input.Words;
import org.cnftune.sat4j.deletion.PolicyFiles;

/** The folder that a policy and the reports on its training go into. */
public final class PolicyFolder {
  private static final String PAGE = Layout.REPORT;
  private static final String SUMMARY = "training.json";
  private static final List<String> OWN =
      List.of(PolicyFiles.DESCRIPTION, ForestFile.NAME, PAGE, SUMMARY);

  private final Path folder;

  /** Refuses a folder in which a policy would replace anything but a policy. */
  public PolicyFolder(Path folder) {
    this.folder = folder;
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw InputException.in(folder, "is a file, not a folder");
    }
    File[] files = folder.toAbsolutePath().toFile().listFiles(file -> !file.isHidden());
    List<String> names =
        files == null ? List.of() : Arrays.stream(files).map(File::getName).toList();
    boolean policy =
        names.contains(ForestFile.NAME)
            && (names.contains(PolicyFiles.DESCRIPTION) || OWN.containsAll(names));
    if (!names.isEmpty() && !policy) {
      throw InputException.in(folder, "holds other files; choose a new or empty folder");
    }
  }

  @SuppressWarnings("try") // The folder is held only for its lock.
  public void write(TrainedPolicy trained) {
    try (OutputFolder held = OutputFolder.hold(folder)) {
      PolicyFiles.write(folder, trained.policy(), trained.provenance());
      AtomicFile.writeString(folder.resolve(SUMMARY), new TrainingSummary(trained).json());
      new TrainingPage(trained).write(commands(), folder.resolve(PAGE));
    }
  }

  /** Where the report is, and what to do next. */
  public String directions() {
    return "\nReport: %s\nThe policy runs in Sat4j only. To apply it, and to see whether it is faster:\n%s"
        .formatted(folder.resolve(PAGE), commands().indent(2));
  }

  private String commands() {
    String policy = Words.quote(folder.toString().isEmpty() ? "." : folder);
    return ("cnftune solve FORMULA.cnf --ordering " + policy + "\n")
        + ("cnftune evaluate --instances UNSEEN --ordering " + policy + " --out CHECK");
  }
}
