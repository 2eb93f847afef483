package org.cnftune.proof;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Reads binary DRAT: {@code a} or {@code d}, the literals, and a zero byte. */
final class BinaryProofReader extends ProofReader {
  /** So many bytes tell a binary proof from a text. */
  static final int SNIFFED = 1 << 16;

  BinaryProofReader(InputStream in, String source, Deadline deadline) {
    super(in, source, deadline);
  }

  @Override
  Step next() {
    position = offset();
    int letter = read();
    if (letter < 0) {
      return Step.END;
    }
    if (letter != 'a' && letter != 'd') {
      throw malformed("a step starts with neither 'a' nor 'd'");
    }
    literals.clear();
    for (long code = readCode(); code != 0; code = readCode()) {
      if (code < 0) {
        return Step.CUT_OFF;
      }
      literals.add((int) ((code & 1) == 0 ? code >> 1 : -(code >> 1)));
    }
    return letter == 'a' ? Step.ADDITION : Step.DELETION;
  }

  /** Twice the variable, plus one if it is negated, at seven bits a byte; -1 at the end. */
  private long readCode() {
    long code = 0;
    for (int shift = 0; shift <= 28; shift += 7) {
      int next = read();
      if (next < 0) {
        return -1;
      }
      code |= (next & 0x7fL) << shift;
      if (next < 0x80) {
        if (code == 1 || code >> 32 != 0) {
          break;
        }
        return code;
      }
    }
    throw malformed("a step holds a number that is no literal");
  }

  private MalformedProof malformed(String cause) {
    return new MalformedProof(place(position) + ": is not a binary DRAT proof: " + cause);
  }

  @Override
  String place(long position) {
    return source + ": byte " + position;
  }

  /** A binary proof starts with a step's letter and ends each step with a zero byte. */
  static boolean isNext(InputStream in) throws IOException {
    in.mark(SNIFFED);
    String start = new String(in.readNBytes(SNIFFED), ISO_8859_1);
    in.reset();
    if (!start.startsWith("d")) {
      return start.startsWith("a");
    }
    // The first step may be longer than what was read. In a text, only comments can be non-ASCII.
    int at = 1;
    while (at < start.length() && "0123456789-d \t\r\n".indexOf(start.charAt(at)) >= 0) {
      at++;
    }
    boolean plain = at == start.length() || (start.charAt(at) >= ' ' && start.charAt(at) <= '~');
    return !plain || start.indexOf(0) >= 0;
  }

  @Override
  void write(Step step, IntList literals, OutputStream out) throws IOException {
    out.write(step == Step.ADDITION ? 'a' : 'd');
    for (int i = 0; i < literals.size(); i++) {
      long code = 2L * Math.abs(literals.get(i)) + (literals.get(i) >>> 31);
      for (; code >= 0x80; code >>= 7) {
        out.write((int) (code | 0x80));
      }
      out.write((int) code);
    }
    out.write(0);
  }
}
