package org.cnftune.internal;

import java.util.Collection;
import java.util.Locale;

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
        int distance = editDistance(wanted, name.toLowerCase(Locale.ROOT));
        if (distance < nearest) {
          nearest = distance;
          suggestion = "; did you mean '" + name + "'?";
        }
      }
    }
    return suggestion;
  }

  private static int editDistance(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replace = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[to.length()];
  }
}
