package org.cnftune.input;

import java.util.Collection;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests the name that a user probably meant. */
public final class Spelling {
  private Spelling() {}

  /** {@code "; did you mean 'x'?"} for the nearest known name, or nothing when none is near. */
  public static String suggestion(String typed, Collection<String> known) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    String suggestion = "";
    int nearest = Math.max(2, Math.min(wanted.length() / 3, 5)) + 1;
    for (String name : known) {
      if (Math.abs(name.length() - wanted.length()) < nearest) {
        int distance =
            LevenshteinDistance.getDefaultInstance().apply(wanted, name.toLowerCase(Locale.ROOT));
        if (distance < nearest) {
          nearest = distance;
          suggestion = "; did you mean '" + name + "'?";
        }
      }
    }
    return suggestion;
  }
}
