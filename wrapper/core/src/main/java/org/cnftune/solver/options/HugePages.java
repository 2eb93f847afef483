package org.cnftune.solver.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cnftune.input.InputException;
import org.cnftune.options.SolverOption;

/**
 * The option that puts an external solver's heap on transparent huge pages, which spares it page
 * faults and misses in the address cache (Fichte, Manthey, Stecklina and Schidler, CP 2020). The
 * solver never sees the option, and its search stays the same. The C library reads the setting from
 * the environment; one that is not glibc 2.35 or later ignores it.
 */
public final class HugePages {
  /** The option's name. */
  public static final String NAME = "huge_pages";

  /** The option, as a space declares it. */
  public static final SolverOption OPTION =
      SolverOption.choice(
          NAME, List.of("off", "on"), "off", "keep the heap on transparent huge pages");

  /**
   * The value of {@code GLIBC_TUNABLES} that switches it on. A heap that grows in large steps and
   * never shrinks keeps its huge pages whole.
   */
  public static final String SETTINGS =
      "glibc.malloc.hugetlb=1:glibc.malloc.top_pad=67108864"
          + ":glibc.malloc.mmap_threshold=33554432:glibc.malloc.trim_threshold=1073741824";

  /** The user's own settings come last, so they win. */
  private static final String EXPORT =
      "export GLIBC_TUNABLES=\"" + SETTINGS + "${GLIBC_TUNABLES:+:$GLIBC_TUNABLES}\"";

  private static final Path KERNEL_SETTING = Path.of("/sys/kernel/mm/transparent_hugepage/enabled");

  private HugePages() {}

  /** Whether this machine's kernel hands out huge pages. */
  public static boolean available() {
    try {
      return !Files.readString(KERNEL_SETTING).contains("[never]");
    } catch (IOException e) {
      return false;
    }
  }

  /** Whether some options switch it on. */
  public static boolean isOn(Map<String, String> options) {
    String value = options.getOrDefault(NAME, OPTION.defaultValue());
    if (!OPTION.choices().contains(value)) {
      throw new InputException(NAME + " is on or off, not '" + value + "'");
    }
    return value.equals("on");
  }

  /** The options that the solver itself takes. */
  public static Map<String, String> removedFrom(Map<String, String> options) {
    Map<String, String> own = new LinkedHashMap<>(options);
    own.remove(NAME);
    return own;
  }

  /** The words that run a command on huge pages. */
  public static List<String> around(List<String> command) {
    List<String> words = new ArrayList<>(List.of("sh", "-c", EXPORT + "; exec \"$@\"", "sh"));
    words.addAll(command);
    return words;
  }
}
