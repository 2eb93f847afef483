package org.cnftune.app.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Standard input and output where a command takes a file. */
public final class StandardStreams {
  /** Writes something to a stream. */
  @FunctionalInterface
  public interface Writing {
    void to(OutputStream out) throws IOException;
  }

  private static final int FILE_TYPE = 0170000;
  private static final int PIPE = 0010000;
  private static final int SOCKET = 0140000;

  private StandardStreams() {}

  public static boolean meant(Path file) {
    return file.toString().equals("-");
  }

  /** Writes to standard output. A closed pipe ends it quietly; any other failure is an error. */
  public static void write(Writing writing) {
    try {
      writing.to(new Checked());
    } catch (IOException e) {
      if (!isPipe()) {
        throw new UncheckedIOException("standard output cannot be written; is the disk full?", e);
      }
    }
  }

  private static boolean isPipe() {
    try {
      int type = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE;
      return type == PIPE || type == SOCKET;
    } catch (IOException | UnsupportedOperationException e) {
      return true;
    }
  }

  /** A PrintStream hides failures until it is asked. */
  private static final class Checked extends OutputStream {
    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      System.out.write(bytes, offset, length);
      if (System.out.checkError()) {
        throw new IOException("standard output failed");
      }
    }
  }
}
