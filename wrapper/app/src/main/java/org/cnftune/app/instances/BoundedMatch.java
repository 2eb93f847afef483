package org.cnftune.app.instances;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cnftune.input.InputException;

/**
 * A name that counts how often a pattern looks at it. Java's matcher backtracks, and may otherwise
 * take years.
 */
final class BoundedMatch implements CharSequence {
  private static final int MOST_LOOKS = 20_000_000;

  private final Pattern pattern;
  private final String name;
  private int looks;

  private BoundedMatch(Pattern pattern, String name) {
    this.pattern = pattern;
    this.name = name;
  }

  static Optional<String> firstGroup(Pattern pattern, String name) {
    Matcher match = pattern.matcher(new BoundedMatch(pattern, name));
    return match.find() ? Optional.ofNullable(match.group(1)) : Optional.empty();
  }

  @Override
  public char charAt(int index) {
    if (++looks > MOST_LOOKS) {
      throw new InputException(
          "--group-by '"
              + pattern
              + "' takes too long on "
              + name
              + "; write it without a repetition inside a repetition");
    }
    return name.charAt(index);
  }

  @Override
  public int length() {
    return name.length();
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return name.subSequence(start, end);
  }

  @Override
  public String toString() {
    return name;
  }
}
