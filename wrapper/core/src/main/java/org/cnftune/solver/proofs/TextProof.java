package org.cnftune.solver.proofs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.StringTokenizer;
import org.cnftune.formula.Renaming;
import org.cnftune.input.InputException;
import org.cnftune.internal.TextFile;

/** A DRAT proof with a line for each step. */
public final class TextProof {
  private TextProof() {}

  /** Copies a proof with its variables renamed; messages call it {@code source}. */
  public static void translate(String source, InputStream in, Renaming renaming, OutputStream out)
      throws IOException {
    BufferedReader lines = textOf(in);
    long number = 1;
    long openStep = 0;
    for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
      if (line.startsWith("c") || line.startsWith("o proof") || line.isBlank()) {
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
}
