package org.cnftune.dimacs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.cnftune.files.TextFile;

/** The compressions and encodings that formulas and proofs may have. */
public final class Unpacking {
  private static final int MAGIC_BYTES = 8;

  private Unpacking() {}

  /**
   * The stream's content, unpacked if it is compressed. Damage gives an {@link IOException} whose
   * message is meant for the user.
   */
  public static InputStream bytes(InputStream in, Consumer<String> trailing) throws IOException {
    PushbackInputStream raw = new PushbackInputStream(in, MAGIC_BYTES);
    byte[] start = raw.readNBytes(MAGIC_BYTES);
    raw.unread(start);
    Optional<Compression> format = Compression.ofContent(new String(start, ISO_8859_1));
    return format.isEmpty()
        ? raw
        : new Unpacked(
            format.get(), decoding(format.get(), () -> format.get().unpack(raw, trailing)));
  }

  /** The text in UTF-8 or another superset of ASCII, without a byte-order mark. */
  public static InputStream text(InputStream in) throws IOException {
    BOMInputStream text = TextFile.marked(in);
    return !text.hasBOM() || text.hasBOM(ByteOrderMark.UTF_8)
        ? text
        : ReaderInputStream.builder()
            .setReader(new InputStreamReader(text, text.getBOMCharsetName()))
            .setCharset(UTF_8)
            .get();
  }

  /** Compressed data that cannot be read. */
  static final class BadArchive extends IOException {
    private static final long serialVersionUID = 1L;

    BadArchive(String cause) {
      super(cause);
    }
  }

  private static <T> T decoding(Compression format, IOSupplier<T> step) throws IOException {
    try {
      return step.get();
    } catch (BadArchive e) {
      throw e;
    } catch (org.tukaani.xz.MemoryLimitException
        | org.apache.commons.compress.MemoryLimitException e) {
      throw new BadArchive(
          "its " + format.label() + " dictionary is larger than 1 GB; unpack it first");
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      // The decoders do not check every number that they read.
      throw new BadArchive("this seems to be " + format.label() + " data, cut off or damaged");
    }
  }

  /** A stream that {@link #bytes} found compressed. */
  static final class Unpacked extends FilterInputStream {
    private final Compression format;

    Unpacked(Compression format, InputStream decoder) {
      super(decoder);
      this.format = format;
    }

    @Override
    public int read() throws IOException {
      return decoding(format, in::read);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      return decoding(format, () -> in.read(bytes, offset, length));
    }
  }
}
