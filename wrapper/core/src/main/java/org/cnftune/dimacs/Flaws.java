package org.cnftune.dimacs;

import java.util.function.Consumer;
import org.cnftune.input.InputException;

/**
 * What a reader does about a file's flaws.
 *
 * @param warnings is told of those that are passed over
 * @param lenient whether a file that may be cut short is read all the same
 */
record Flaws(Consumer<String> warnings, boolean lenient) {
  /** A flaw that loses nothing. */
  void warn(String message) {
    warnings.accept(message);
  }

  /** A flaw after which a part of the formula may be missing. */
  void mayBeCutShort(String message) {
    if (!lenient) {
      throw new InputException(
          message + "; the file may be cut short, and --lenient reads it as it is");
    }
    warnings.accept(message);
  }
}
