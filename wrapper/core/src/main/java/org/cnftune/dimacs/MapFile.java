package org.cnftune.dimacs;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cnftune.files.AtomicFile;
import org.cnftune.files.TextFile;
import org.cnftune.formula.Renaming;
import org.cnftune.input.InputException;
import org.cnftune.input.InputLimit;

/**
 * A stored renaming: a line {@code ORIGINAL NEW} for each variable, NEW negative when negated.
 *
 * @param variables how many variables the formula has
 * @param renaming from the original variables to the new ones
 */
public record MapFile(int variables, Renaming renaming) {
  /** Reads a map. */
  public static MapFile read(Path file) {
    TextFile text = TextFile.of(file, InputLimit.MAP);
    int variables = (int) text.reader().lines().filter(line -> !line.isBlank()).count();
    int[] names = new int[variables + 1];
    boolean[] taken = new boolean[variables + 1];
    Pattern form = Pattern.compile("([1-9]\\d{0,8})\\s+(-?[1-9]\\d{0,8})");
    text.eachLine(
        (line, number) -> {
          if (line.isBlank()) {
            return;
          }
          Matcher words = form.matcher(line.strip());
          if (!words.matches()) {
            throw InputException.at(
                file, number, "expected ORIGINAL NEW, as 'reorder --map' writes");
          }
          int original = Integer.parseInt(words.group(1));
          int name = Integer.parseInt(words.group(2));
          if (Math.max(original, Math.abs(name)) > variables) {
            throw InputException.at(
                file, number, "the map seems to be cut off: it lacks variables");
          }
          if (names[original] != 0 || taken[Math.abs(name)]) {
            throw InputException.at(file, number, "a variable is mapped twice");
          }
          names[original] = name;
          taken[Math.abs(name)] = true;
        });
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
