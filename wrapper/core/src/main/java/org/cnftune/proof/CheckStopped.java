package org.cnftune.proof;

/** Ends a check that reached a limit, which says nothing about the proof. */
public final class CheckStopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  CheckStopped(String cause) {
    super(cause);
  }
}
