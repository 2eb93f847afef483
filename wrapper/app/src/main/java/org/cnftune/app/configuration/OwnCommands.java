package org.cnftune.app.configuration;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Strings;
import com.google.common.hash.Hashing;
import java.io.File;
import java.util.List;
import java.util.Objects;
import org.cnftune.input.InputException;
import org.cnftune.input.Words;

/**
 * The commands that this user has tuned or captured on this machine. A folder may come from anyone,
 * so a command in it runs only if it is one of these, or the user repeats it.
 */
public final class OwnCommands {
  private OwnCommands() {}

  /**
   * Takes note of a command. Without a cache to write in, the user repeats it when it is needed.
   */
  public static void add(String command) {
    if (!StoredSolver.isKnown(command)) {
      file(command).mkdirs();
    }
  }

  public static boolean includes(String command) {
    return file(command).exists();
  }

  /**
   * Refuses a stored command unless it is a known solver, the user's own or among the given ones.
   */
  public static void require(Object source, String command, String flag, List<String> given) {
    if (!StoredSolver.isKnown(command)
        && !includes(command)
        && given.stream().noneMatch(each -> StoredSolver.isSame(each, command))) {
      throw InputException.in(
          source,
          "names a command that you have not tuned here. If you trust it, add "
              + flag
              + " "
              + Words.quote(command.replaceAll("\\p{Cc}", "?")));
    }
  }

  private static File file(String command) {
    String cache = Strings.nullToEmpty(System.getenv("XDG_CACHE_HOME"));
    return new File(
        cache.isEmpty() ? Objects.requireNonNullElse(System.getenv("HOME"), "") + "/.cache" : cache,
        "cnftune/commands/" + Hashing.sha256().hashString(command, UTF_8));
  }
}
