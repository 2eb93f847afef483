package org.cnftune.app.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.Client;
import org.cnftune.app.script.ClientScript;
import org.cnftune.app.script.ScriptNote;
import org.cnftune.process.Scratch;
import org.cnftune.process.Supervised;
import org.cnftune.runs.ClientAnswer;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;

/**
 * Runs a client on its own files. A run is the whole command, and its answer is in its standard
 * output.
 */
public final class ClientTarget implements Target {
  private static final long OUTPUT_BYTES = 256L << 20;
  private static final int ERROR_BYTES = 600;

  /** From this code on, a program could not be started or was killed. */
  private static final int ABNORMAL = 126;

  private final Client client;
  private final Pattern answer;

  public ClientTarget(Client client) {
    this.client = client;
    answer = Pattern.compile(client.answer(), Pattern.MULTILINE);
  }

  @Override
  public RunResult search(Candidate candidate, Instance instance, long seed, Limits limits) {
    return measure(candidate, instance, seed, limits);
  }

  @Override
  public RunResult measure(Candidate candidate, Instance instance, long seed, Limits limits) {
    if (candidate.schedule().isEmpty()) {
      return run(client.variables(candidate.configuration()), instance, limits);
    }
    try (Scratch scratch = Scratch.create()) {
      Path script = scratch.folder().resolve("solver");
      ClientScript.of(client, candidate.schedule().get(), true).write(script);
      return run(
          List.of("bash", script.toString(), instance.file().toString()), false, limits, scratch);
    }
  }

  /** A run with some assignments of variables. */
  public RunResult run(List<String> variables, Instance instance, Limits limits) {
    List<String> command = new ArrayList<>(List.of("env"));
    command.addAll(variables);
    client
        .words()
        .forEach(word -> command.add(word.replace(Client.INPUT, instance.file().toString())));
    try (Scratch scratch = Scratch.create()) {
      return run(command, variables.isEmpty(), limits, scratch);
    }
  }

  private RunResult run(List<String> command, boolean original, Limits limits, Scratch scratch) {
    Path errors = scratch.folder().resolve("errors");
    long start = System.nanoTime();
    Supervised.Exit exit =
        new Supervised(limits.cutoff(), limits.megabytes(), OUTPUT_BYTES)
            .run(
                Stream.concat(
                        Stream.of("sh", "-c", "exec \"$@\" 2>\"$0\"", errors.toString()),
                        command.stream())
                    .toList(),
                scratch);
    double wall = (System.nanoTime() - start) / 1e9;
    try {
      RunResult result =
          switch (exit.end()) {
            case CPU_LIMIT, WALL_LIMIT -> result(RunStatus.TIMEOUT, exit, "");
            case MEMORY_LIMIT ->
                result(RunStatus.MEMOUT, exit, "used more than " + limits.megabytes() + " MB");
            case OUTPUT_LIMIT -> result(RunStatus.CRASHED, exit, "flooded its output");
            case EXITED -> ended(exit, original, tail(errors));
          };
      return result.withWallSeconds(wall);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The exit codes of a SAT solver are an answer by themselves. */
  private RunResult ended(Supervised.Exit exit, boolean original, String errors)
      throws IOException {
    String words =
        answer
            .matcher(new String(Files.readAllBytes(exit.output()), UTF_8))
            .results()
            .map(MatchResult::group)
            .collect(Collectors.joining(" "));
    int code = exit.exitCode();
    if (code >= ABNORMAL || (words.isEmpty() && code != 10 && code != 20)) {
      return result(
          RunStatus.CRASHED,
          exit,
          "exited with code "
              + code
              + " and no answer; its output ended: "
              + (tail(exit.output()) + " " + errors).strip());
    }
    int report = errors.lastIndexOf(ScriptNote.START);
    return result(
        code == 20 || words.matches("(?i)(unsat\\w*+ ?+)++") ? RunStatus.UNSAT : RunStatus.SAT,
        exit,
        ClientAnswer.note(code, words, original)
            + (report < 0 ? "" : "; " + errors.substring(report + ScriptNote.START.length())));
  }

  private static RunResult result(RunStatus status, Supervised.Exit exit, String note) {
    return new RunResult(status, exit.seconds(), 0, false, note);
  }

  private static String tail(Path file) throws IOException {
    return MoreFiles.asByteSource(file)
        .slice(Math.max(0, Files.size(file) - ERROR_BYTES), ERROR_BYTES)
        .asCharSource(UTF_8)
        .read()
        .replaceAll("\\p{Cntrl}+", " ")
        .strip();
  }
}
