package org.cnftune.solver.external;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cnftune.input.InputException;
import org.cnftune.input.Spelling;
import org.jspecify.annotations.Nullable;

/** Finds executable files as a shell would. */
public final class Programs {
  /** A script of cnftune's has these words near its start. */
  public static final String WRITTEN_BY = "written by 'cnftune";

  private Programs() {}

  /** The program, or a refusal that suggests one of the known names. */
  public static Path require(String name, List<String> knownNames) {
    Path program = locate(name);
    if (program != null) {
      return program;
    }
    if (new File(name).isFile()) {
      throw InputException.in(
          name, new File(name).canExecute() ? "write it as ./" + name : "is not executable");
    }
    String hint =
        name.contains(" ")
            ? "; a command needs {cnf} where the formula goes"
            : Spelling.suggestion(name, knownNames);
    throw new InputException("solver '" + name + "' not found" + hint);
  }

  /**
   * A program by its path or on the PATH, or null. A script that stands in for it there is passed
   * over.
   */
  public static @Nullable Path locate(String name) {
    String path = name.contains("/") ? "" : String.valueOf(System.getenv("PATH"));
    for (String folder : path.split(File.pathSeparator, -1)) {
      File program = folder.isEmpty() ? new File(name) : new File(folder, name);
      if (program.isFile() && program.canExecute() && (name.contains("/") || !isStandIn(program))) {
        return program.toPath().toAbsolutePath().normalize();
      }
    }
    return null;
  }

  private static boolean isStandIn(File program) {
    try (InputStream in = Files.newInputStream(program.toPath())) {
      return new String(in.readNBytes(100), ISO_8859_1).contains(WRITTEN_BY);
    } catch (IOException e) {
      return false;
    }
  }
}
