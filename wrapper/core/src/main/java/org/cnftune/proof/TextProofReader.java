package org.cnftune.proof;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Reads DRAT as text. A step may span lines, but a line holds at most one step. */
final class TextProofReader extends ProofReader {
  /** The byte that was read but not yet interpreted. */
  private int next = ' ';

  private long line = 1;
  private long lineOfLastZero;

  TextProofReader(InputStream in, String source, Deadline deadline) {
    super(in, source, deadline);
  }

  @Override
  Step next() {
    skipSpaceAndComments();
    if (next == 'o' && line == 1) {
      skipHeader();
    }
    position = line;
    if (next < 0) {
      return Step.END;
    }
    if (line == lineOfLastZero) {
      throw malformed("the line goes on after its closing 0; is it LRAT?");
    }
    boolean deletion = next == 'd';
    if (deletion) {
      next = read();
    }
    literals.clear();
    while (true) {
      skipSpaceAndComments();
      boolean negative = next == '-';
      if (negative) {
        next = read();
      }
      if (next < 0) {
        return Step.CUT_OFF;
      }
      int variable = readNumber();
      if (variable != 0) {
        literals.add(negative ? -variable : variable);
      } else if (negative) {
        throw malformed("-0 is no literal");
      } else {
        lineOfLastZero = line;
        return deletion ? Step.DELETION : Step.ADDITION;
      }
    }
  }

  /** Older Glucose and the solvers derived from it start with the line "o proof DRUP". */
  private void skipHeader() {
    for (char expected : " proof".toCharArray()) {
      if (read() != expected) {
        throw unexpected();
      }
    }
    skipLine();
    skipSpaceAndComments();
  }

  private void skipLine() {
    while (next >= 0 && next != '\n' && next != '\r') {
      next = read();
    }
  }

  private int readNumber() {
    int digit = next;
    if (digit < '0' || digit > '9') {
      throw unexpected();
    }
    long number = 0;
    for (; digit >= '0' && digit <= '9'; digit = read()) {
      number = 10 * number + digit - '0';
      if (number > Integer.MAX_VALUE) {
        throw malformed("a variable is above " + Integer.MAX_VALUE);
      }
    }
    next = digit;
    if (digit >= 0 && !isSpace(digit)) {
      throw unexpected();
    }
    return (int) number;
  }

  private void skipSpaceAndComments() {
    while (true) {
      if (isSpace(next)) {
        int space = next;
        next = read();
        if (space == '\n' || (space == '\r' && next != '\n')) {
          line++;
        }
      } else if (next == 'c' || (next == '%' && line == 1)) {
        // PicoSAT's proofs start with a line "%RUPD32 ...".
        skipLine();
      } else {
        return;
      }
    }
  }

  private static boolean isSpace(int character) {
    return character == ' ' || (character >= '\t' && character <= '\r');
  }

  private MalformedProof unexpected() {
    String found = next >= ' ' && next <= '~' ? "'" + (char) next + "'" : "the byte " + next;
    String hint =
        switch (next) {
          case 'p' -> "; is it a formula?";
          case 'o' -> "; is it FRAT?";
          case 's', 'v' -> "; is it a solver's output?";
          case 'd' -> "; is it LRAT, or does a step lack its closing 0?";
          default -> "";
        };
    return malformed("expected a literal, but found " + found + hint);
  }

  private MalformedProof malformed(String cause) {
    return new MalformedProof(place(line) + ": is not a DRAT proof: " + cause);
  }

  @Override
  String place(long position) {
    return source + ":" + position;
  }

  @Override
  void write(Step step, IntList literals, OutputStream out) throws IOException {
    StringBuilder text = new StringBuilder(step == Step.DELETION ? "d " : "");
    for (int i = 0; i < literals.size(); i++) {
      text.append(literals.get(i)).append(' ');
    }
    out.write(text.append("0\n").toString().getBytes(ISO_8859_1));
  }
}
