package org.cnftune.dimacs;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Optional;
import java.util.function.Consumer;
import org.cnftune.Internal;

/** The compressions and encodings that formulas may have, for other files such as proofs. */
@Internal
public final class Unpacking {
  private Unpacking() {}

  /**
   * The stream's content, unpacked if it is compressed. Damage gives an {@link IOException} whose
   * message is meant for the user.
   */
  public static InputStream bytes(InputStream in, Consumer<String> warnings) throws IOException {
    PushbackInputStream raw = Source.peekable(in);
    Optional<Compression> format = Source.compression(raw);
    if (format.isEmpty()) {
      return raw;
    }
    try {
      return new Unpacked(format.get(), format.get().unpack(raw, warnings));
    } catch (Compression.NotOneFile e) {
      throw e;
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw damaged(format.get(), e);
    }
  }

  /** The text in UTF-8 or another superset of ASCII, without a byte-order mark. */
  public static InputStream text(InputStream in) throws IOException {
    return Source.text(Source.peekable(in));
  }

  private static IOException damaged(Compression format, Exception cause) {
    return new IOException(
        "this seems to be " + format.label() + " data, cut off or damaged", cause);
  }

  private static final class Unpacked extends InputStream {
    private final Compression format;
    private final InputStream decoder;

    Unpacked(Compression format, InputStream decoder) {
      this.format = format;
      this.decoder = decoder;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      try {
        return decoder.read(bytes, offset, length);
      } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
        // The decoders do not check every number that they read.
        throw damaged(format, e);
      }
    }

    @Override
    public void close() throws IOException {
      decoder.close();
    }
  }
}
