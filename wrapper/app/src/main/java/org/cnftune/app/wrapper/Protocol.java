package org.cnftune.app.wrapper;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;

/** How a configurator wants to hear of a run. */
enum Protocol {
  /** SMAC 2 and ParamILS. */
  CLASSIC,
  /** ACLib 2, and irace with {@code --aclib}. */
  ACLIB,
  SMAC3,
  /** irace without {@code --aclib}. */
  IRACE;

  private static final int PENALTY = 10;

  /** Recognised by the way the instance is named. */
  static Protocol of(List<String> arguments) {
    for (String argument : arguments) {
      if (argument.startsWith("--instance=")) {
        return arguments.contains("--config") ? ACLIB : SMAC3;
      }
    }
    if (arguments.contains("--instance") || arguments.contains("--config")) {
      return ACLIB;
    }
    List<String> words = arguments.subList(Call.ownWords(arguments), arguments.size());
    if (!words.isEmpty() && words.get(0).startsWith("--seed=")) {
      return SMAC3;
    }
    // irace starts with two numbers, and has its instance where SMAC has a run length.
    boolean irace =
        words.size() >= 4
            && (words.get(0) + " " + words.get(1)).matches("\\d[\\de+]* \\d[\\de+t]*")
            && !words.get(3).matches("'?(-?\\d[\\d.E]*|max)'?");
    return irace ? IRACE : CLASSIC;
  }

  String answer(RunResult result, Call call) {
    RunStatus status =
        result.status().answered() && result.seconds() > call.cutoff
            ? RunStatus.TIMEOUT
            : result.status();
    boolean limited = status == RunStatus.TIMEOUT || status == RunStatus.MEMOUT;
    // A configurator takes a timeout's runtime as a lower bound, and the cutoff is that bound.
    double runtime = limited ? call.cutoff : result.seconds();
    return lines(
        // Configurators know no status for an optimum.
        limited ? "TIMEOUT" : status == RunStatus.OPTIMUM ? "SAT" : status.name(),
        number(runtime),
        number(status.answered() ? runtime : PENALTY * call.penalisedCutoff),
        call.seed,
        note(result));
  }

  private static String note(RunResult result) {
    String note = (result.status() == RunStatus.MEMOUT ? "memout: " : "") + result.note();
    if (!result.hasCost()) {
      return note;
    }
    String cost =
        (result.status() == RunStatus.OPTIMUM ? "optimum " : "best model costs ") + result.cost();
    return note.isEmpty() ? cost : note + "; " + cost;
  }

  /** A set-up error, which should stop the whole search. */
  String abort(String cause, Call call) {
    return lines("ABORT", "0", number(PENALTY * call.penalisedCutoff), call.seed, cause);
  }

  private String lines(String status, String runtime, String cost, long seed, String note) {
    String plain = plain(note);
    String classic =
        status
            + ", "
            + runtime
            + ", 0, "
            + cost
            + ", "
            + seed
            + (plain.isEmpty() ? "" : ", " + plain);
    boolean answered = status.equals("SAT") || status.equals("UNSAT");
    return switch (this) {
      case CLASSIC -> "Result for ParamILS: " + classic;
      // irace finds the first line only if another follows.
      case ACLIB ->
          "Result of this algorithm run: {\"status\": \""
              + (answered ? "SUCCESS" : status)
              + ("\", \"cost\": " + cost + ", \"runtime\": " + runtime)
              + (", \"misc\": \"" + plain + "\"}\nResult for ParamILS: " + classic);
      // irace stops at an answer that is no number.
      case IRACE -> status.equals("ABORT") ? status : cost + " " + runtime;
      // SMAC3 discards the cost of any status but SUCCESS.
      case SMAC3 ->
          ("cost=" + cost + "; runtime=" + runtime + "; status=")
              + (answered || status.equals("TIMEOUT")
                  ? "SUCCESS"
                  : status.equals("ABORT") ? "CRASHED" : status);
    };
  }

  /** A note with nothing that ends a field, a string or a line in any protocol. */
  private static String plain(String note) {
    return note.replace(',', ';')
        .replace('"', '\'')
        .replaceAll("[\\x00-\\x1f\\\\{}]", " ")
        .replace("Result ", "result ");
  }

  private static String number(double seconds) {
    return new BigDecimal(seconds)
        .setScale(6, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
