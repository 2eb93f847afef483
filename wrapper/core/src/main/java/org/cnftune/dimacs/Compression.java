package org.cnftune.dimacs;

import com.github.luben.zstd.ZstdInputStream;
import com.github.luben.zstd.ZstdOutputStream;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.LZMAOutputStream;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** The compressed formats: recognised by content when read, chosen by suffix when written. */
enum Compression {
  GZIP("\037\213", ".gz"),
  BZIP2("BZh", ".bz2"),
  XZ("\3757zXZ\0", ".xz"),
  LZMA("]\0\0", ".lzma"),
  ZSTD("(\265/\375", ".zst");

  private final String magic;
  private final String suffix;

  Compression(String magic, String suffix) {
    this.magic = magic;
    this.suffix = suffix;
  }

  /** The format of a file that starts with these bytes, one character each. */
  static Optional<Compression> ofContent(String start) {
    for (Compression format : values()) {
      if (start.startsWith(format.magic)) {
        return Optional.of(format);
      }
    }
    // Parallel zstd starts with a frame that decoders skip.
    return start.startsWith("P*M\030") ? Optional.of(ZSTD) : Optional.empty();
  }

  static Optional<Compression> ofName(String name) {
    String lower = name.toLowerCase(Locale.ROOT).replace(".zstd", ".zst");
    for (Compression format : values()) {
      if (lower.endsWith(format.suffix)) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  InputStream unpack(InputStream packed) throws IOException {
    return Codecs.unpack(this, new BufferedInputStream(packed, 1 << 16));
  }

  OutputStream pack(OutputStream plain) throws IOException {
    return Codecs.pack(this, new BufferedOutputStream(plain, 1 << 16));
  }

  /** Apart, so that reading a plain file loads none of these libraries. */
  private static final class Codecs {
    private static final int DICTIONARY_LIMIT_KB = 1 << 20;

    static InputStream unpack(Compression format, InputStream in) throws IOException {
      return switch (format) {
        case GZIP ->
            GzipCompressorInputStream.builder()
                .setInputStream(in)
                .setDecompressConcatenated(true)
                .get();
        case BZIP2 -> new BZip2CompressorInputStream(in, true);
        case XZ -> new XZInputStream(in, DICTIONARY_LIMIT_KB);
        case LZMA -> new LZMAInputStream(in, DICTIONARY_LIMIT_KB);
        case ZSTD -> new ZstdInputStream(in);
      };
    }

    static OutputStream pack(Compression format, OutputStream out) throws IOException {
      return switch (format) {
        case GZIP -> new GZIPOutputStream(out, 1 << 16);
        case BZIP2 -> new BZip2CompressorOutputStream(out);
        case XZ -> new XZOutputStream(out, new LZMA2Options(3));
        case LZMA -> new LZMAOutputStream(out, new LZMA2Options(3), -1);
        case ZSTD -> new ZstdOutputStream(out).setChecksum(true);
      };
    }
  }
}
