package org.cnftune.app.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.cnftune.app.configuration.OwnCommands;
import org.cnftune.app.script.Bash;
import org.cnftune.app.storage.OutputFolder;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.files.Folders;
import org.cnftune.input.InputException;
import org.cnftune.input.Words;
import org.cnftune.process.Scratch;
import org.cnftune.process.Shutdown;
import org.cnftune.solver.external.CallingConvention;
import org.cnftune.solver.external.KnownSolver;
import org.cnftune.solver.external.Programs;

/**
 * Runs a command with stand-ins for solvers first on its PATH, and stores the formulas that they
 * spool.
 */
public final class Capture {
  /**
   * The launcher may change {@code LC_ALL} for Java's sake, and then keeps the caller's value here.
   */
  private static final String CALLERS_LOCALE = "CNFTUNE_CALLER_LC_ALL";

  private final Path folder;
  private final long limit;
  private final Map<String, Path> programs = new TreeMap<>();
  private final List<String> unreadable = new ArrayList<>();
  private int calls;
  private int dropped;

  /**
   * Only programs that are installed get a stand-in, so that a command which looks for solvers
   * finds the same ones.
   */
  public Capture(Path folder, List<String> names, long limit) {
    this.folder = folder;
    this.limit = limit;
    if (Files.isRegularFile(folder) || OutputFolder.hasPlan(folder)) {
      throw InputException.in(folder, "is a file or holds results; choose a folder for formulas");
    }
    for (KnownSolver solver : KnownSolver.values()) {
      for (String name : List.of(solver.program, solver.label())) {
        Optional.ofNullable(Programs.locate(name))
            .ifPresent(program -> programs.put(name, program));
      }
    }
    for (String name : names) {
      Path program = name.contains("/") ? null : Programs.locate(name);
      if (program == null) {
        throw new InputException(
            "--name takes the name of a program on the PATH, not '" + name + "'");
      }
      programs.put(name, program);
    }
  }

  /** Runs the command to its end, and returns its exit code. */
  public int run(List<String> command) {
    if (Programs.locate(command.get(0)) == null) {
      throw new InputException(
          "'"
              + command.get(0)
              + "' is no program; give the command and its arguments as separate words after --");
    }
    try (Scratch scratch = Scratch.create();
        FormulaStore store = new FormulaStore(Folders.made(folder), limit)) {
      Path spool = Folders.made(scratch.folder().resolve("spool"));
      ProcessBuilder builder =
          withStandIns(command, Folders.made(scratch.folder().resolve("bin")), spool);
      return Shutdown.answeringFirst(() -> follow(builder, spool, store));
    }
  }

  private ProcessBuilder withStandIns(List<String> command, Path standIns, Path spool) {
    programs.forEach(
        (name, program) ->
            new Bash("A stand-in", "capture")
                .add(
                    Bash.scalar("name", name),
                    Bash.scalar("found", program.toString()),
                    Bash.scalar("stand_ins", standIns.toString()),
                    Bash.scalar("spool", spool.toString()),
                    Bash.scalar("blocks", Long.toString(limit / 1024 + 1)),
                    Bash.scalar(
                        "flags_with_value",
                        KnownSolver.ofProgram(name).map(KnownSolver::flagsWithValue).orElse("")),
                    Bash.scalar("queries", CallingConvention.QUERIES))
                .include(Capture.class, "capture.sh")
                .write(standIns.resolve(name)));
    // Java would look for the program on its own PATH.
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of("env", "--"), command.stream()).toList())
            .inheritIO();
    Map<String, String> environment = builder.environment();
    environment.put("PATH", standIns + ":" + environment.get("PATH"));
    String locale = environment.remove(CALLERS_LOCALE);
    if (locale != null) {
      environment.compute("LC_ALL", (name, ours) -> Strings.emptyToNull(locale));
    }
    return builder;
  }

  private int follow(ProcessBuilder builder, Path spool, FormulaStore store) {
    try {
      Process process = builder.start();
      while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
        if (Shutdown.answerWanted()) {
          process.destroy();
        }
        drain(spool, store, false);
      }
      drain(spool, store, true);
      summarise(store);
      return process.exitValue();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }

  /** Takes the calls that have ended, or all. The copies that wait count towards the limit. */
  private void drain(Path spool, FormulaStore store, boolean all) throws IOException {
    List<File> waiting = FormulaStore.listed(spool);
    File full = spool.resolve("full").toFile();
    if (waiting.stream().mapToLong(call -> new File(call, "formula").length()).sum()
        < store.room()) {
      full.delete();
    } else {
      full.createNewFile();
    }
    for (File call : waiting) {
      if (new File(call, all ? "start" : "end").exists()) {
        take(call.toPath(), store);
        FormulaStore.listed(call.toPath()).forEach(File::delete);
        call.delete();
      }
    }
  }

  private void take(Path call, FormulaStore store) throws IOException {
    calls++;
    Path copy = call.resolve("formula");
    if (Files.exists(call.resolve("skipped")) || copy.toFile().length() > limit) {
      dropped++;
      return;
    }
    List<String> words =
        Splitter.on('\0')
            .splitToList(new String(Files.readAllBytes(call.resolve("arguments")), UTF_8));
    int at = Integer.parseInt(words.get(1)) - 1;
    String source = words.get(2);
    List<String> flags = new ArrayList<>(words.subList(3, words.size() - 1));
    if (at >= 0) {
      flags.set(at, flags.get(at).replace(source, "{cnf}"));
    }
    Instant start = Files.getLastModifiedTime(call.resolve("start")).toInstant();
    Instant end =
        Files.exists(call.resolve("end"))
            ? Files.getLastModifiedTime(call.resolve("end")).toInstant()
            : Instant.now();
    try (InputStream in = Files.newInputStream(copy)) {
      store
          .keep(Dimacs.read(in, source, 1, warning -> {}))
          .ifPresentOrElse(
              formula ->
                  note(
                      store,
                      new Call(
                          formula,
                          words.get(0),
                          flags,
                          start.toString(),
                          (end.toEpochMilli() - start.toEpochMilli()) / 1000.0)),
              () -> dropped++);
    } catch (NoSuchFileException e) {
      unreadable.add(words.get(0) + " was given no formula");
    } catch (InputException | UncheckedIOException e) {
      unreadable.add(String.valueOf(e.getMessage()));
    }
  }

  private static void note(FormulaStore store, Call call) {
    store.note(call);
    OwnCommands.add(call.specification());
  }

  private void summarise(FormulaStore store) {
    if (dropped > 0) {
      say(
          "warning: the limit of "
              + (limit >> 20)
              + " MB on disk use was reached, and the formulas of "
              + dropped
              + " calls were not kept; raise --limit");
    }
    if (!unreadable.isEmpty()) {
      say(
          "warning: "
              + unreadable.size()
              + " calls gave no formula that could be kept, such as: "
              + unreadable.get(0));
    }
    if (calls == 0) {
      say(
          """
          no solver was called through the PATH (stand-ins: %s). The command may
            - call another program: add --name PROGRAM
            - call its solver by a full path: let it use the bare name
            - have its solver built in: look for a flag that names an external one or writes DIMACS,
              or, if that solver is CaDiCaL, use 'cnftune tune INPUTS --client "COMMAND {input}"'"""
              .formatted(
                  programs.isEmpty()
                      ? "none, as no known solver is installed"
                      : String.join(", ", programs.keySet())));
    } else {

      say(
          "kept %d new formulas from %d calls; when there are enough, run: cnftune tune %s"
              .formatted(store.added(), calls, Words.quote(folder)));
    }
  }

  private static void say(String text) {
    System.err.println("cnftune: " + text);
  }
}
