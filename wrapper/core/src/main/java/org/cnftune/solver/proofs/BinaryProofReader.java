package org.cnftune.solver.proofs;

import java.io.InputStream;

/** Reads binary DRAT: {@code a} or {@code d}, the literals, and a zero byte. */
final class BinaryProofReader extends ProofReader {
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
}
