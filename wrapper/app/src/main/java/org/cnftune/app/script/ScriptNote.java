package org.cnftune.app.script;

import org.cnftune.runs.RunResult;

/** What a schedule's run says of its members in its note. They are numbered from 1. */
public final class ScriptNote {
  /** The script prints its note after this. */
  public static final String START = "c cnftune: ";

  private ScriptNote() {}

  static String answeredBy(int member) {
    return "member " + member + " answered";
  }

  /** Whether this member gave the run's answer. */
  public static boolean isAnsweredBy(RunResult result, int member) {
    return result.status().answered() && result.note().contains(answeredBy(member));
  }

  /** Whether a member gave a wrong model, which the script then withheld. */
  public static boolean hasWrongModel(RunResult result) {
    return result.note().contains("gave a wrong model");
  }

  /** Whether a member crashed or was refused, so that the next one ran. */
  public static boolean hasFailedMember(RunResult result) {
    return result.note().matches(".*member \\d+ failed.*");
  }
}
