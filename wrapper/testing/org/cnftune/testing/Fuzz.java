package org.cnftune.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Consumer;
import org.cnftune.input.InputException;

/** Seeded damage to a valid file: a parser must give a result or an error that names the file. */
public final class Fuzz {
  private static final String[] PIECES = {
    "0",
    "-",
    " ",
    "\n",
    "\r",
    "\t",
    "\"",
    "'",
    ",",
    "=",
    "{",
    "}",
    "[",
    "]",
    "|",
    "%",
    "#",
    "\0",
    "\377",
    "c ",
    "p cnf ",
    "2147483648",
    "99999999999999999999",
    "1e999",
    "null"
  };

  private Fuzz() {}

  /** Writes damaged copies of {@code valid} to {@code file} and parses each. */
  public static void run(Path file, byte[] valid, int rounds, Consumer<Path> parser)
      throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
      String damaged = damage(new String(valid, ISO_8859_1), random);
      Files.write(file, damaged.getBytes(ISO_8859_1));
      try {
        parser.accept(file);
      } catch (InputException e) {
        refused++;
        assertTrue(e.getMessage().contains(file.getFileName().toString()), e.getMessage());
        assertFalse(e.getMessage().contains("Exception"), e.getMessage());
      } catch (RuntimeException e) {
        throw new AssertionError("no clear error for: " + damaged, e);
      }
    }
    assertTrue(refused > 0, "the damage was never noticed");
  }

  private static String damage(String valid, Random random) {
    StringBuilder text = new StringBuilder(valid);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      switch (random.nextInt(7)) {
        case 0 -> text.setLength(at);
        case 1, 2 -> text.delete(at, at + 1 + random.nextInt(6));
        case 3 -> text.replace(at, at + 1, "" + (char) random.nextInt(256));
        default -> text.insert(at, PIECES[random.nextInt(PIECES.length)]);
      }
    }
    return text.toString();
  }
}
