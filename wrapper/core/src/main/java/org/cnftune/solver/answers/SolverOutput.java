package org.cnftune.solver.answers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;
import org.cnftune.formula.Model;

/** Reads what a solver prints in bounded memory: its answer, its model and its end. */
public final class SolverOutput {
  private static final int TAIL = 600;
  private static final int LONGEST_WORD = 24;

  private enum Line {
    FRESH,
    ANSWER,
    COMMENT,
    VALUES,
    OTHER
  }

  private final int variables;
  private final byte[] tail = new byte[TAIL];
  private final StringBuilder word = new StringBuilder();
  private final BitSet positive = new BitSet();
  private final BitSet negative = new BitSet();
  private Line line = Line.FRESH;
  private long bytesSeen;
  private boolean inModelFile;
  private boolean saysSat;
  private boolean saysUnsat;
  private boolean saysUnknown;
  private boolean hasValues;
  private String flaw = "";

  public SolverOutput(int variables) {
    this.variables = variables;
  }

  void accept(byte[] bytes, int count) {
    for (int i = Math.max(0, count - TAIL); i < count; i++) {
      tail[(int) ((bytesSeen + i) % TAIL)] = bytes[i];
    }
    bytesSeen += count;
    scan(bytes, count);
  }

  /** What follows is MiniSat's result file: {@code SAT}, then literals with no {@code v}. */
  public void expectModelFile() {
    take('\n');
    inModelFile = true;
  }

  /** Reads a file if the solver made it, but no more than its end unless {@code whole}. */
  public void read(Path file, boolean whole) {
    if (!Files.isRegularFile(file)) {
      return;
    }
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(whole ? 0 : Math.max(0, Files.size(file) - TAIL));
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        accept(buffer, count);
      }
    } catch (NoSuchFileException e) {
      // When the supervising shell is killed, its guard removes the run's folder.
    } catch (IOException e) {
      throw new UncheckedIOException(file + ": cannot be read", e);
    }
  }

  /** Ends a last line that has no line end. */
  void finish() {
    take('\n');
  }

  boolean saysSat() {
    return saysSat;
  }

  boolean saysUnsat() {
    return saysUnsat;
  }

  /** Whether the solver said that it stopped without an answer. */
  boolean saysUnknown() {
    return saysUnknown;
  }

  /** What is wrong with the model as text, or nothing. */
  String flaw() {
    return flaw;
  }

  /** The model. Variables that it leaves out count as false. */
  Optional<Model> model() {
    return hasValues ? Optional.of(new Model(variables, positive)) : Optional.empty();
  }

  String tail() {
    byte[] last = new byte[(int) Math.min(TAIL, bytesSeen)];
    for (int i = 0; i < last.length; i++) {
      last[i] = tail[(int) ((bytesSeen - last.length + i) % TAIL)];
    }
    return new String(last, UTF_8).strip();
  }

  private void scan(byte[] bytes, int count) {
    for (int i = 0; i < count; i++) {
      if (line != Line.OTHER || bytes[i] == '\n') {
        take((char) (bytes[i] & 0xff));
      }
    }
  }

  private void take(char next) {
    if (next > ' ') {
      if (word.length() < LONGEST_WORD) {
        word.append(next);
      }
      return;
    }
    if (word.length() > 0) {
      takeWord(word.toString());
      word.setLength(0);
    }
    if (next == '\n') {
      line = Line.FRESH;
    }
  }

  private void takeWord(String text) {
    if (line == Line.VALUES) {
      takeLiteral(text);
    } else if (line == Line.FRESH && (text.equals("s") || text.equals("v"))) {
      line = text.equals("s") ? Line.ANSWER : Line.VALUES;
    } else if ((line == Line.FRESH && text.equals("c"))
        || (line == Line.COMMENT && text.equals("s"))) {
      line = Line.COMMENT;
    } else if (line == Line.COMMENT) {
      // CaDiCaL prints "c UNKNOWN" and Lingeling "c s UNKNOWN".
      saysUnknown |= text.equals("UNKNOWN");
      line = Line.OTHER;
    } else if (line == Line.FRESH && inModelFile && text.charAt(0) <= '9') {
      line = Line.VALUES;
      takeLiteral(text);
    } else {
      if (line == Line.ANSWER || (line == Line.FRESH && inModelFile)) {
        saysSat |= text.equals("SATISFIABLE") || text.equals("SAT");
        saysUnsat |= text.equals("UNSATISFIABLE") || text.equals("UNSAT");
        saysUnknown |= text.equals("UNKNOWN") || text.startsWith("INDET");
      }
      line = Line.OTHER;
    }
  }

  private void takeLiteral(String text) {
    hasValues = true;
    long literal;
    try {
      literal = Integer.parseInt(text);
    } catch (NumberFormatException e) {
      flaw = "its model holds '" + text + "', which is no literal";
      line = Line.OTHER;
      return;
    }
    if (literal != 0 && Math.abs(literal) <= variables) {
      int variable = (int) Math.abs(literal);
      (literal > 0 ? positive : negative).set(variable);
      if (positive.get(variable) && negative.get(variable)) {
        flaw = "its model makes a variable both true and false";
      }
    }
  }
}
