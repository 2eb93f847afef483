package org.cnftune.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cnftune.app.installation.Installation;

/** What a cnftune command printed and returned. */
public record Cli(int exit, String out, String err) {
  /** Runs a command in this process. */
  public static synchronized Cli run(Object... arguments) {
    PrintStream realOut = System.out;
    PrintStream realErr = System.err;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try {
      System.setOut(new PrintStream(out, true, UTF_8));
      System.setErr(new PrintStream(err, true, UTF_8));
      int exit = Main.run(words(arguments).toArray(String[]::new));
      return new Cli(exit, out.toString(UTF_8), err.toString(UTF_8));
    } finally {
      System.setOut(realOut);
      System.setErr(realErr);
    }
  }

  /** A command as a process of its own, not yet started. */
  public static ProcessBuilder process(Object... arguments) {
    return new ProcessBuilder(Installation.command(words(arguments)));
  }

  /** Runs a process to its end. Unless it is redirected, its input is empty. */
  public static Cli of(ProcessBuilder builder) throws IOException, InterruptedException {
    Path errors = Files.createTempFile("errors", "");
    try {
      Process process = builder.redirectError(errors.toFile()).start();
      process.getOutputStream().close();
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Cli(process.waitFor(), out, new String(Files.readAllBytes(errors), UTF_8));
    } finally {
      Files.delete(errors);
    }
  }

  private static List<String> words(Object... arguments) {
    return Arrays.stream(arguments).map(String::valueOf).toList();
  }

  /** As {@link #run}, with a file as standard input. */
  public static synchronized Cli reading(Path input, Object... arguments) throws IOException {
    InputStream real = System.in;
    try (InputStream in = Files.newInputStream(input)) {
      System.setIn(in);
      return run(arguments);
    } finally {
      System.setIn(real);
    }
  }
}
