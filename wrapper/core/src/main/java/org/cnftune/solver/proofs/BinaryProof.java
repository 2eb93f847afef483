package org.cnftune.solver.proofs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.cnftune.formula.Renaming;
import org.cnftune.input.InputException;

/** A DRAT proof in the binary encoding. */
public final class BinaryProof {
  /** So many bytes tell a binary proof from a text. */
  public static final int SNIFFED = 1 << 16;

  private BinaryProof() {}

  /** A binary proof starts with a step's letter and ends each step with a zero byte. */
  public static boolean isNext(InputStream in) throws IOException {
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

  /** Copies a proof with its variables renamed; messages call it {@code source}. */
  public static void translate(String source, InputStream in, Renaming renaming, OutputStream out)
      throws IOException {
    for (int step = in.read(); step >= 0; step = in.read()) {
      if (step != 'a' && step != 'd') {
        throw InputException.in(source, "is not a binary DRAT proof: a step has no letter");
      }
      out.write(step);
      int literal;
      do {
        literal = readLiteral(source, in);
        writeLiteral(renaming.apply(literal), out);
      } while (literal != 0);
    }
  }

  /** Seven bits a byte, lowest first, of twice the variable plus one if it is negated. */
  private static int readLiteral(String source, InputStream in) throws IOException {
    long code = 0;
    for (int shift = 0, next = 0x80; next >= 0x80; shift += 7) {
      next = in.read();
      code |= (next & 0x7fL) << shift;
      if (next < 0 || shift > 28 || code >> 32 != 0) {
        throw InputException.in(source, "seems to be a binary DRAT proof, cut off or damaged");
      }
    }
    return (int) ((code & 1) == 0 ? code >> 1 : -(code >> 1));
  }

  private static void writeLiteral(int literal, OutputStream out) throws IOException {
    long code = 2L * Math.abs(literal) + (literal >>> 31);
    for (; code >= 0x80; code >>= 7) {
      out.write((int) (code | 0x80));
    }
    out.write((int) code);
  }
}
