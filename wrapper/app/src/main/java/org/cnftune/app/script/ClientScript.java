package org.cnftune.app.script;

import static org.cnftune.app.script.Bash.array;
import static org.cnftune.app.script.Bash.scalar;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cnftune.app.configuration.Client;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.input.Words;

/** Writes the bash script that runs a client under a schedule. */
public final class ClientScript {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(input)}");

  private ClientScript() {}

  /**
   * The script for this machine. With {@code reports}, it says on standard error what {@link
   * ScriptNote} reads.
   */
  public static Bash of(Client client, Schedule schedule, boolean reports) {
    return of(client, client.words(), schedule, reports, "tune");
  }

  /** A script for any machine. */
  public static String exported(Client client, Schedule schedule) {
    return of(client, Bash.portable(client.words()), schedule, false, "export").toString();
  }

  private static Bash of(
      Client client, List<String> words, Schedule schedule, boolean reports, String command) {
    List<Schedule.Member> tuned = schedule.tuned();
    Bash script =
        new Bash("A tuned client", command)
            .add(
                scalar("problem", "SAT"),
                scalar("program", words.get(0)),
                scalar("reports", reports),
                array(
                    "members", IntStream.range(0, tuned.size()).mapToObj(i -> "member_" + (i + 1))))
            .function(
                "set_arguments",
                List.of(
                    array(
                        "arguments",
                        words.stream().skip(1).map(word -> Bash.word(word, PLACEHOLDER)))));
    for (int i = 0; i < tuned.size(); i++) {
      script.function(
          "member_" + (i + 1),
          List.of(
              Bash.limit(tuned.get(i)),
              array(
                  "variables",
                  client.variables(tuned.get(i).configuration()).stream().map(Words::quote))));
    }
    return script.include(Bash.class, "processes.sh", "client.sh");
  }
}
