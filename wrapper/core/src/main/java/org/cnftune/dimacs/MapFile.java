package org.cnftune.dimacs;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cnftune.files.AtomicFile;
import org.cnftune.files.TextFile;
import org.cnftune.formula.Renaming;
import org.cnftune.input.InputException;

/**
 * A stored renaming: a line {@code ORIGINAL NEW} for each variable, NEW negative when negated.
 *
 * @param variables how many variables the formula has
 * @param renaming from the original variables to the new ones
 */
public record MapFile(int variables, Renaming renaming) {
  /** Reads a map. */
  public static MapFile read(Path file) {
    List<String> lines = TextFile.lines(file);
    int variables = (int) lines.stream().filter(line -> !line.isBlank()).count();
    int[] names = new int[variables + 1];
    boolean[] taken = new boolean[variables + 1];
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.isEmpty()) {
        continue;
      }
      if (!line.matches("[1-9]\\d{0,8}\\s+-?[1-9]\\d{0,8}")) {
        throw InputException.at(file, i + 1L, "expected ORIGINAL NEW, as 'reorder --map' writes");
      }
      String[] words = line.split("\\s+", -1);
      int original = Integer.parseInt(words[0]);
      int name = Integer.parseInt(words[1]);
      if (Math.max(original, Math.abs(name)) > variables) {
        throw InputException.at(file, i + 1L, "the map seems to be cut off: it lacks variables");
      }
      if (names[original] != 0 || taken[Math.abs(name)]) {
        throw InputException.at(file, i + 1L, "a variable is mapped twice");
      }
      names[original] = name;
      taken[Math.abs(name)] = true;
    }
    return new MapFile(variables, Renaming.of(names));
  }

  /** Writes the map aside and renames it. */
  public void write(Path file) {
    AtomicFile.write(
        file,
        aside -> {
          try (Writer out = Files.newBufferedWriter(aside)) {
            for (int variable = 1; variable <= variables; variable++) {
              out.write(variable + " " + renaming.apply(variable) + "\n");
            }
          }
        });
  }
}
