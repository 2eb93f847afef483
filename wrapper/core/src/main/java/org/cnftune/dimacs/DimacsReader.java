package org.cnftune.dimacs;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.cnftune.parallel.Parallel;

/** Cuts a stream into blocks of whole lines, scans them in parallel and assembles them. */
final class DimacsReader extends Pipeline {
  static final int BLOCK_BYTES = 1 << 18;
  private static final int LONGEST_LINE = 512 << 20;

  private final InputStream in;
  private final KindDetection assembly;
  private final int blockBytes;
  private byte[] unfinishedLine = new byte[0];
  private boolean ended;

  DimacsReader(InputStream in, KindDetection assembly, int blockBytes) {
    this.in = in;
    this.assembly = assembly;
    this.blockBytes = blockBytes;
  }

  void read(int threads) throws IOException {
    Parallel.each(threads, this);
  }

  @Override
  Stage newStage() {
    return new Scanning();
  }

  private void fill(Block block) throws IOException {
    int size = unfinishedLine.length;
    grow(block, size + blockBytes);
    System.arraycopy(unfinishedLine, 0, block.bytes, 0, size);
    int cut = 0;
    for (int wanted = blockBytes; cut == 0; wanted = size) {
      if (size > Math.min(LONGEST_LINE / 2, Runtime.getRuntime().maxMemory() / 16)) {
        // Doubling would pass the limit, or fill the heap before the limit is known to be passed.
        wanted = Math.min(wanted, LONGEST_LINE + 1 - size);
        requireRoom(size, wanted);
      }
      grow(block, size + wanted);
      int got = in.readNBytes(block.bytes, size, wanted);
      size += got;
      ended = got < wanted;
      if (ended && (size == 0 || block.bytes[size - 1] != '\n')) {
        block.lineEndAdded = size > 0 && !Block.isLineEnd(block.bytes[size - 1]);
        block.bytes[size++] = '\n';
      }
      cut = afterLastLine(block.bytes, size);
    }
    unfinishedLine = Arrays.copyOfRange(block.bytes, cut, size);
    block.length = cut;
  }

  /**
   * If the heap cannot hold more of a line, the rest is only counted, to tell which limit it
   * passes.
   */
  private void requireRoom(int size, int wanted) throws IOException {
    if (size <= LONGEST_LINE && 4L * (size + wanted) <= Runtime.getRuntime().maxMemory()) {
      return;
    }
    long length = size;
    byte[] rest = new byte[BLOCK_BYTES];
    for (int got = 1;
        got > 0 && length <= LONGEST_LINE && afterLastLine(rest, got) == 0;
        length += got) {
      got = in.readNBytes(rest, 0, rest.length);
    }
    if (length > LONGEST_LINE) {
      throw new IOException("a line is longer than 512 MB");
    }
    throw new OutOfMemoryError();
  }

  /** A carriage return at the very end may be half of a line end, so it does not count. */
  private static int afterLastLine(byte[] bytes, int size) {
    int cut = bytes[size - 1] == '\r' ? size - 1 : size;
    while (cut > 0 && !Block.isLineEnd(bytes[cut - 1])) {
      cut--;
    }
    return cut;
  }

  private static void grow(Block block, int size) {
    if (block.bytes.length < size + Digits.PADDING) {
      block.bytes = Arrays.copyOf(block.bytes, size + size / 16 + Digits.PADDING);
    }
  }

  private final class Scanning implements Stage {
    private final Block block = new Block();

    @Override
    public boolean fetch() throws IOException {
      if (ended) {
        return false;
      }
      fill(block);
      return true;
    }

    @Override
    public void work() {
      block.scan();
    }

    @Override
    public void commit() {
      assembly.add(block);
    }
  }
}
