package org.cnftune.dimacs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.Optional;
import org.apache.commons.io.input.ReaderInputStream;
import org.cnftune.internal.TextFile;

/** The layers of encoding between a file's bytes and its DIMACS text. */
final class Source {
  private static final int PEEK = 8;
  private static final String UTF_8_MARK = "\357\273\277";

  private Source() {}

  static PushbackInputStream peekable(InputStream in) {
    return new PushbackInputStream(in, PEEK);
  }

  static Optional<Compression> compression(PushbackInputStream in) throws IOException {
    return Compression.ofContent(new String(peek(in), ISO_8859_1));
  }

  /** The text in UTF-8 or another superset of ASCII, without a byte-order mark. */
  static InputStream text(PushbackInputStream in) throws IOException {
    Charset encoding = TextFile.encoding(peek(in));
    PushbackInputStream text = encoding.equals(UTF_8) ? in : peekable(Wide.narrow(in, encoding));
    if (new String(peek(text), ISO_8859_1).startsWith(UTF_8_MARK)) {
      text.readNBytes(UTF_8_MARK.length());
    }
    return text;
  }

  private static byte[] peek(PushbackInputStream in) throws IOException {
    byte[] start = in.readNBytes(PEEK);
    in.unread(start);
    return start;
  }

  /** Apart, so that reading a plain file does not load Commons IO. */
  private static final class Wide {
    static InputStream narrow(InputStream in, Charset encoding) throws IOException {
      return ReaderInputStream.builder()
          .setReader(new InputStreamReader(in, encoding))
          .setCharset(UTF_8)
          .get();
    }
  }
}
