package org.cnftune.proof;

/** Content that is not DRAT. The message names the file and the place. */
public final class MalformedProof extends RuntimeException {
  private static final long serialVersionUID = 1L;

  MalformedProof(String message) {
    super(message);
  }
}
