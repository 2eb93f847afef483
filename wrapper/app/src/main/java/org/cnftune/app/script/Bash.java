package org.cnftune.app.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.files.AtomicFile;
import org.cnftune.input.InputException;
import org.cnftune.input.Words;
import org.cnftune.solver.external.Programs;

/** The text of a bash script. Values are quoted, so that they stay text. */
public final class Bash {
  private final StringBuilder text;

  /** Starts a script that says what it is, and which command wrote it. */
  public Bash(String what, String command) {
    text =
        new StringBuilder(
            """
      #!/usr/bin/env bash
      # %s, %s %s'.
      # shellcheck disable=SC2016,SC2034,SC2317 # Quoted text is for awk, and functions are called by name.
      # shellcheck disable=SC2030,SC2031,SC2154 # A coprocess has its own variables, and bash sets its PID.
      [ -n "${BASH_VERSION-}" ] || exec bash "$0" "$@"

      """
                .formatted(what, Programs.WRITTEN_BY, command));
  }

  /** Adds lines, such as assignments. */
  public Bash add(String... lines) {
    Stream.of(lines).forEach(text::append);
    return this;
  }

  Bash function(String name, List<String> lines) {
    text.append('\n').append(name).append("() {\n");
    lines.forEach(line -> text.append("  ").append(line));
    return add("}\n");
  }

  /** Adds files that lie beside a class. */
  public Bash include(Class<?> owner, String... names) {
    Stream.of(names).forEach(name -> add("\n", resource(owner, name)));
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }

  /** Replaces a file with the script, as a program. */
  public void write(Path file) {
    AtomicFile.writeString(file, toString());
    if (!file.toFile().setExecutable(true, false)) {
      System.err.println(
          "cnftune: warning: " + file + " cannot be made executable; run it with bash");
    }
  }

  /** An assignment. */
  public static String scalar(String name, String value) {
    return name + "=" + Words.quote(value) + "\n";
  }

  static String scalar(String name, boolean value) {
    return scalar(name, value ? "yes" : "no");
  }

  static String array(String name, Stream<String> quotedWords) {
    return quotedWords.collect(Collectors.joining(" ", name + "=(", ")\n"));
  }

  static String limit(Schedule.Member member) {
    return scalar(
        "limit_ms",
        member.limit().map(seconds -> Long.toString(Math.round(1000 * seconds))).orElse(""));
  }

  /** A word is quoted, apart from its placeholders, which become the script's variables. */
  static String word(String text, Pattern placeholders) {
    Matcher placeholder = placeholders.matcher(text);
    if (!placeholder.find()) {
      return Words.quote(text);
    }
    String before = text.substring(0, placeholder.start());
    String after = text.substring(placeholder.end());
    return (before.isEmpty() ? "" : Words.quote(before))
        + ("\"$" + placeholder.group(1).replace("proof", "raw_proof") + "\"")
        + (after.isEmpty() ? "" : word(after, placeholders));
  }

  /** A command for any machine: its program by name. One that names a further file is refused. */
  static List<String> portable(List<String> command) {
    command.stream()
        .skip(1)
        .filter(word -> word.matches("(?s)(.*[=\\s])?/.+") && !word.matches("(.*=)?/dev/\\w+"))
        .findFirst()
        .ifPresent(
            word -> {
              throw new InputException(
                  "the script would hold a path of this machine, "
                      + word
                      + "; tune with a program on the PATH that supplies it, or use the folder's own script");
            });
    return Stream.concat(
            command.stream().limit(1).map(program -> new File(program).getName()),
            command.stream().skip(1))
        .toList();
  }

  static String resource(Class<?> owner, String name) {
    try {
      return Resources.toString(Resources.getResource(owner, name), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(name + " cannot be read from this installation", e);
    }
  }
}
