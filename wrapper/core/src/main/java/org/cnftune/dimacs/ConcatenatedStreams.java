package org.cnftune.dimacs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The members of a gzip, bzip2 or lzma file as one stream. As with those tools, zeros after a
 * member are padding, and other trailing bytes are reported.
 */
final class ConcatenatedStreams extends InputStream {
  /** Opens a decoder that stops at the end of one member. */
  @FunctionalInterface
  interface Decoder {
    InputStream open(InputStream packed) throws IOException;
  }

  private final BufferedInputStream packed;
  private final String magic;
  private final Decoder decoder;
  private final Consumer<String> trailing;
  private @Nullable InputStream member;

  ConcatenatedStreams(
      BufferedInputStream packed, String magic, Decoder decoder, Consumer<String> trailing)
      throws IOException {
    this.packed = packed;
    this.magic = magic;
    this.decoder = decoder;
    this.trailing = trailing;
    member = decoder.open(packed);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    while (member != null) {
      int count = member.read(bytes, offset, length);
      if (count >= 0) {
        return count;
      }
      member = hasNext() ? decoder.open(packed) : null;
    }
    return -1;
  }

  @Override
  public void close() throws IOException {
    (member == null ? packed : member).close();
  }

  /** A part of the magic number counts as a member, which the decoder then finds cut off. */
  private boolean hasNext() throws IOException {
    do {
      packed.mark(magic.length());
    } while (packed.read() == 0);
    packed.reset();
    String start = new String(packed.readNBytes(magic.length()), ISO_8859_1);
    packed.reset();
    if (!magic.startsWith(start)) {
      trailing.accept(Compression.TRAILING_BYTES);
      return false;
    }
    return !start.isEmpty();
  }
}
