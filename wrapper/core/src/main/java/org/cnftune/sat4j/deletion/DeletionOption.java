package org.cnftune.sat4j.deletion;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cnftune.input.InputException;
import org.cnftune.input.Spelling;

/**
 * Sat4j's option {@code deletion}: the name of a scheme, or else the folder of a policy, as a path
 * or a {@code file:} URI.
 */
public final class DeletionOption {
  public static final String NAME = "deletion";
  public static final String THREE_TIER = "three-tier";

  /** The first is the default. */
  public static final List<String> SCHEMES =
      List.of("default", "activity", "size", "age", THREE_TIER);

  private DeletionOption() {}

  /** Reads the policy that a value names, unless it names a scheme. */
  public static Optional<Policy> policy(String value) {
    // A method reference would load the JSON library, which the schemes do without.
    Optional<Path> folder = folder(value);
    return folder.isPresent() ? Optional.of(PolicyFiles.read(folder.get())) : Optional.empty();
  }

  /** The value as it holds from any working folder. */
  public static String absolute(String value) {
    return folder(value).map(folder -> absolute(folder).toString()).orElse(value);
  }

  /** As {@link #absolute}, without the characters that a parameter space cannot hold. */
  public static String absoluteInSpace(String value) {
    String absolute = absolute(value);
    return absolute.matches("[\\w/.-]+")
        ? absolute
        : "file://" + URLEncoder.encode(absolute, UTF_8).replace("%2F", "/").replace("+", "%20");
  }

  private static Path absolute(Path folder) {
    try {
      return folder.toRealPath(LinkOption.NOFOLLOW_LINKS);
    } catch (IOException e) {
      // Whoever reads the policy says what is wrong with it.
      return folder;
    }
  }

  private static Optional<Path> folder(String value) {
    if (SCHEMES.contains(value)) {
      return Optional.empty();
    }
    try {
      if (value.contains("/") || new File(value).exists()) {
        return Optional.of(
            value.startsWith("file:/") ? Path.of(URI.create(value)) : Path.of(value));
      }
    } catch (IllegalArgumentException e) {
      throw refusal(value);
    }
    throw refusal(value);
  }

  private static InputException refusal(String value) {
    return new InputException(
        "sat4j's %s must be one of %s, or the folder of a policy, not '%s'%s"
            .formatted(
                NAME, String.join(", ", SCHEMES), value, Spelling.suggestion(value, SCHEMES)));
  }
}
