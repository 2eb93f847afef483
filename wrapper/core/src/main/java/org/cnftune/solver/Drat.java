package org.cnftune.solver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringTokenizer;
import org.cnftune.formula.Renaming;
import org.cnftune.input.InputException;
import org.cnftune.internal.AtomicFile;
import org.cnftune.internal.TextFile;

/**
 * Renames the variables of a DRAT proof. A proof does not depend on the order of clauses, and each
 * lemma keeps its first literal, so nothing else has to change.
 */
public final class Drat {
  private static final int SNIFFED = 1 << 16;

  private Drat() {}

  /** Writes the renamed proof as text or binary, whichever the source is. */
  public static void translate(Path source, Renaming renaming, Path target) {
    if (!Files.exists(source) || Files.isDirectory(source)) {
      throw InputException.in(source, "no proof was written there");
    }
    try (InputStream in = Files.newInputStream(source)) {
      translate(in, source.toString(), renaming, target);
    } catch (IOException e) {
      throw InputException.unreadable(source, e);
    }
  }

  /** As above, for a stream that messages call {@code source}. It stays open. */
  public static void translate(InputStream proof, String source, Renaming renaming, Path target) {
    AtomicFile.write(
        target,
        aside -> {
          InputStream in = new BufferedInputStream(proof, SNIFFED);
          try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(aside), SNIFFED)) {
            if (isBinary(in)) {
              translateBinary(source, in, renaming, out);
            } else {
              translateText(source, in, renaming, out);
            }
          }
        });
  }

  /** A binary proof starts with a step's letter and ends each step with a zero byte. */
  private static boolean isBinary(InputStream in) throws IOException {
    in.mark(SNIFFED);
    String start = new String(in.readNBytes(SNIFFED), ISO_8859_1);
    in.reset();
    return start.startsWith("a") || (start.startsWith("d") && !start.matches("[\\s -~]*"));
  }

  private static void translateText(
      String source, InputStream in, Renaming renaming, OutputStream out) throws IOException {
    BufferedReader lines = textOf(in);
    long number = 1;
    long openStep = 0;
    for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
      if (line.startsWith("c") || line.isBlank()) {
        continue;
      }
      StringBuilder renamed = new StringBuilder();
      for (StringTokenizer words = new StringTokenizer(line); words.hasMoreTokens(); ) {
        String word = words.nextToken();
        // LRAT has clause numbers before a "d" and after a 0, which must not be renamed.
        if (word.equals("d") ? openStep > 0 : openStep == 0 && !renamed.isEmpty()) {
          throw InputException.at(
              source, number, "is not a DRAT proof with a line for each step; is it LRAT?");
        }
        try {
          renamed.append(word.equals("d") ? word : Integer.toString(rename(word, renaming)));
        } catch (NumberFormatException e) {
          throw InputException.at(source, number, "is not a DRAT proof: a step holds no literal");
        }
        openStep = word.equals("0") ? 0 : number;
        renamed.append(words.hasMoreTokens() ? ' ' : '\n');
      }
      out.write(renamed.toString().getBytes(ISO_8859_1));
    }
    if (openStep > 0) {
      throw InputException.at(
          source, openStep, "the last step has no closing 0; the proof seems to be cut off");
    }
  }

  /** A proof that passed through a Windows shell may be UTF-16, or have a byte-order mark. */
  private static BufferedReader textOf(InputStream in) throws IOException {
    in.mark(4);
    Charset encoding = TextFile.encoding(in.readNBytes(4));
    in.reset();
    BufferedReader text = new BufferedReader(new InputStreamReader(in, encoding));
    text.mark(1);
    if (text.read() != '\uFEFF') {
      text.reset();
    }
    return text;
  }

  private static int rename(String word, Renaming renaming) {
    int literal = Integer.parseInt(word);
    if (literal == Integer.MIN_VALUE) {
      throw new NumberFormatException();
    }
    return renaming.apply(literal);
  }

  private static void translateBinary(
      String source, InputStream in, Renaming renaming, OutputStream out) throws IOException {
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
