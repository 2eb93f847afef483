package org.cnftune.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * The answer of a program that has a solver built in, as a run's note holds it. It must equal the
 * original's.
 */
public final class ClientAnswer {
  private static final String OF_ORIGINAL = "original's ";
  private static final Pattern NOTE = Pattern.compile("(" + OF_ORIGINAL + ")?answer: ([^;]*)");
  private static final int SHOWN = 40;

  private ClientAnswer() {}

  /**
   * The note for an exit code and the words that were found. A hash stands for what cannot be
   * shown.
   */
  public static String note(int exitCode, String words, boolean original) {
    String shown = words.substring(0, Math.min(SHOWN, words.length())).replaceAll("[^\\w ]", "?");
    String hash = UUID.nameUUIDFromBytes(words.getBytes(UTF_8)).toString().substring(0, 13);
    return (original ? OF_ORIGINAL : "")
        + "answer: "
        + (shown.equals(words) ? words : shown + " #" + hash)
        + " (exit "
        + exitCode
        + ")";
  }

  /** A run's answer, if it is a client's. */
  public static Optional<String> of(RunResult result) {
    return Optional.of(NOTE.matcher(result.note()))
        .filter(match -> result.status().answered() && match.lookingAt())
        .map(match -> match.group(2));
  }

  static boolean isOriginals(RunResult result) {
    return result.note().startsWith(OF_ORIGINAL);
  }
}
