package org.cnftune.app.script;

import java.util.Optional;
import java.util.regex.Pattern;
import org.cnftune.runs.RunResult;

/** What a schedule's run says of its members in its note. They are numbered from 1. */
public final class ScriptNote {
  /** The script prints its note after this. */
  public static final String START = "c cnftune: ";

  private static final Pattern ANSWERED = Pattern.compile("member (\\d{1,3}) answered");

  private ScriptNote() {}

  static String answeredBy(int member) {
    return "member " + member + " answered";
  }

  /** The number of the member that gave a run's answer, if a schedule ran. */
  public static Optional<Integer> answeringMember(RunResult result) {
    return ANSWERED
        .matcher(result.note())
        .results()
        .filter(unused -> result.status().answered())
        .findFirst()
        .map(match -> Integer.valueOf(match.group(1)));
  }

  /** Whether this member gave the run's answer. */
  public static boolean isAnsweredBy(RunResult result, int member) {
    return answeringMember(result).equals(Optional.of(member));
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
