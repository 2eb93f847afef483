package org.cnftune.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cnftune.testing.Formulas;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** For tests of the archive that the build makes: unpacked read-only, under a path with spaces. */
@Execution(ExecutionMode.CONCURRENT)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class UnpackedArchive {
  static final String VERSION = System.getProperty("cnftune.version");

  private Path folder;
  Path home;

  /** Where commands run. It holds {@code link}, a link to the launcher, and {@code f.cnf}. */
  Path work;

  @BeforeAll
  void unpack(@TempDir Path temporary) throws Exception {
    folder = temporary;
    Path place = Files.createDirectory(folder.resolve("my tools"));
    home = place.resolve("cnftune-" + VERSION);
    work = Files.createDirectory(folder.resolve("work"));
    run(
        "tar",
        "-xzf",
        Outside.home().resolve("target/cnftune-" + VERSION + ".tar.gz"),
        "-C",
        place);
    run("chmod", "-R", "a+rX,a-w", place);
    run("chmod", "a+rwx", folder, work);
    Files.createSymbolicLink(work.resolve("link"), work.relativize(home.resolve("cnftune")));
    Files.writeString(work.resolve("f.cnf"), Formulas.FIGURE_2);
  }

  String asUser(Object... command) throws Exception {
    List<Object> words = new ArrayList<>();
    if (System.getProperty("user.name").equals("root")) {
      words.addAll(
          List.of(Outside.program("setpriv"), "--reuid=65534", "--regid=65534", "--clear-groups"));
    }
    words.addAll(List.of("env", "HOME=" + work, "XDG_CACHE_HOME=" + work.resolve("cache")));
    words.addAll(List.of(command));
    return run(words.toArray());
  }

  /** Standard output; a failure shows standard error. */
  String run(Object... command) throws IOException, InterruptedException {
    Path errors = Files.createTempFile(folder, "errors", "");
    Process process =
        new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
            .directory(work.toFile())
            .redirectError(errors.toFile())
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s%s", printed, Files.readString(errors)).isIn(0, 10);
    return printed;
  }
}
