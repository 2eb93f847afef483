package org.cnftune.proof;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.cnftune.dimacs.Unpacking;

/** Reads a proof step by step, in whichever form it has. */
public abstract sealed class ProofReader implements Closeable
    permits BinaryProofReader, TextProofReader {
  /** What {@link #next} found. */
  enum Step {
    ADDITION,
    DELETION,
    END,
    /** The proof ends within a step. */
    CUT_OFF
  }

  /** What messages call the proof. */
  final String source;

  /** The literals of the last step, as DIMACS numbers them. */
  final IntList literals = new IntList();

  /** The line or byte offset at which the last step starts. */
  long position;

  private final InputStream in;
  private final Deadline deadline;
  private final byte[] buffer = new byte[1 << 16];
  private int at;
  private int end;
  private long bytesBeforeBuffer;

  ProofReader(InputStream in, String source, Deadline deadline) {
    this.in = in;
    this.source = source;
    this.deadline = deadline;
  }

  /** Tells the form by the content. Closing the reader leaves {@code proof} open. */
  public static ProofReader of(
      InputStream proof, String source, Deadline deadline, Consumer<String> warnings) {
    try {
      InputStream in = rewindable(proof, false);
      // Two of the compressed formats have no magic number at the start, so a binary proof can
      // look like them.
      if (!BinaryProofReader.isNext(in)) {
        in = rewindable(Unpacking.bytes(in, cause -> warnings.accept(source + ": " + cause)), true);
      }
      return BinaryProofReader.isNext(in)
          ? new BinaryProofReader(in, source, deadline)
          : new TextProofReader(Unpacking.text(in), source, deadline);
    } catch (IOException e) {
      throw unreadable(source, deadline, e);
    }
  }

  private static InputStream rewindable(InputStream stream, boolean closes) {
    return new BufferedInputStream(
        new FilterInputStream(stream) {
          /** The stream of a named pipe fails if it is asked. */
          @Override
          public int available() {
            return 0;
          }

          @Override
          public void close() throws IOException {
            if (closes) {
              super.close();
            }
          }
        },
        BinaryProofReader.SNIFFED);
  }

  private static MalformedProof unreadable(String source, Deadline deadline, IOException failure) {
    // An interrupt makes some streams fail, which is not the proof's fault.
    deadline.check();
    return new MalformedProof(source + ": " + failure.getMessage());
  }

  /** Reads a step, or throws {@link MalformedProof}. */
  abstract Step next();

  /** Writes a step in this reader's form. */
  abstract void write(Step step, IntList literals, OutputStream out) throws IOException;

  /** The file and a position in it, as a message starts. */
  abstract String place(long position);

  /** The next byte, or -1 at the end. */
  final int read() {
    return at < end || fill() ? buffer[at++] & 0xff : -1;
  }

  /** The number of bytes read so far. */
  final long offset() {
    return bytesBeforeBuffer + at;
  }

  private boolean fill() {
    deadline.check();
    bytesBeforeBuffer += end;
    at = 0;
    end = 0;
    try {
      end = in.readNBytes(buffer, 0, buffer.length);
    } catch (IOException e) {
      throw unreadable(source, deadline, e);
    }
    return end > 0;
  }

  @Override
  public final void close() throws IOException {
    in.close();
  }
}
