package org.cnftune.input;

/** How large each kind of file may be. The manual has the same table. */
public enum InputLimit {
  RUNS("a table of runs", 2000, 1 << 24, 2),
  TRACE("a trace's samples", 2000, 1 << 24, 4),
  FEATURES("a table of features", 2000, 1 << 24, 12),
  LIST("a list of instances", 256, 1 << 14, 16),
  SCENARIO("a scenario", 4, 1 << 14, 16),
  SPACE("a space", 4, 1 << 18, 16),
  STORED("an ordering or another stored result", 512, 1 << 29, 8),
  JOURNAL("a journal", 2000, 1 << 24, 2),
  MAP("a map", 2000, 1 << 14, 2),
  ANSWER("a solver's answer", 2000, Integer.MAX_VALUE, 6),
  /** The checker itself says when memory runs out, because trimming may need little of a proof. */
  PROOF("a proof", 65_536, Integer.MAX_VALUE, 0);

  private final String kind;
  private final long megabytes;
  private final int longestLine;
  private final int heapPerByte;

  InputLimit(String kind, long megabytes, int longestLine, int heapPerByte) {
    this.kind = kind;
    this.megabytes = megabytes;
    this.longestLine = longestLine;
    this.heapPerByte = heapPerByte;
  }

  /** The most bytes that {@link #require} accepts. */
  public long bytes() {
    return Math.min(megabytes << 20, Runtime.getRuntime().maxMemory() / Math.max(1, heapPerByte));
  }

  /** Refuses a file that is too large for its kind, or for Java's heap. */
  public void require(Object source, long bytes) {
    if (bytes > megabytes << 20) {
      throw InputException.in(source, "is larger than " + megabytes + " MB, the limit for " + kind);
    }
    requireHeap(source, bytes * heapPerByte);
  }

  /** Refuses a line that is too long. */
  public void requireLine(Object source, long line, long characters) {
    if (characters > longestLine) {
      throw InputException.at(
          source,
          line,
          "the line is longer than " + longestLine + " characters, the limit for " + kind);
    }
  }

  /** Refuses work on a file at once, where a full heap would take minutes to fail. */
  public static void requireHeap(Object source, long bytes) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap) {
      throw InputException.in(
          source,
          "is too large for Java's heap of "
              + (heap >> 20)
              + " MB; raise that limit as in CNFTUNE_JAVA_OPTS=-Xmx16g");
    }
  }
}
