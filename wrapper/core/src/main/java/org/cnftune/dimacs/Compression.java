package org.cnftune.dimacs;

import com.github.luben.zstd.ZstdInputStream;
import com.github.luben.zstd.ZstdOutputStream;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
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
  ZSTD("(\265/\375", ".zst"),
  /** Only read, as is the next: Kissat reads both. */
  COMPRESS("\037\235", ""),
  SEVEN_ZIP("7z\274\257'\034", "");

  static final String TRAILING_BYTES = "other bytes follow the compressed data";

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
    // LZMA has no magic number. With unusual settings it is known by its unstated size.
    if (start.startsWith("\377\377\377", 5)) {
      return Optional.of(LZMA);
    }
    // Parallel zstd starts with a frame that decoders skip.
    return start.startsWith("*M\030", 1) ? Optional.of(ZSTD) : Optional.empty();
  }

  static Optional<Compression> ofName(String name) {
    String lower = name.toLowerCase(Locale.ROOT).replace(".zstd", ".zst");
    for (Compression format : values()) {
      if (!format.suffix.isEmpty() && lower.endsWith(format.suffix)) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  /** The format's name in messages. */
  String label() {
    return this == SEVEN_ZIP ? "7z" : name().toLowerCase(Locale.ROOT);
  }

  private static final int DICTIONARY_LIMIT_KB = 1 << 20;

  /** The most that {@code zstd --long} takes. */
  private static final int ZSTD_WINDOW_BITS = 31;

  /**
   * Zstandard's decoder overlooks a cut in a frame that it got in one read with the frame before.
   */
  private static final class LastByteApart extends PushbackInputStream {
    LastByteApart(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = super.read(bytes, offset, length);
      if (count > 1) {
        unread(bytes[offset + --count]);
      }
      return count;
    }
  }

  InputStream unpack(InputStream packed, Consumer<String> trailing) throws IOException {
    BufferedInputStream in = new BufferedInputStream(packed, 1 << 16);
    return switch (this) {
      case GZIP -> new ConcatenatedStreams(in, magic, GzipCompressorInputStream::new, trailing);
      case BZIP2 -> new ConcatenatedStreams(in, magic, BZip2CompressorInputStream::new, trailing);
      case XZ -> new XZInputStream(in, DICTIONARY_LIMIT_KB);
      case LZMA ->
          new ConcatenatedStreams(
              in, magic, member -> new LZMAInputStream(member, DICTIONARY_LIMIT_KB), trailing);
      case ZSTD -> new ZstdInputStream(new LastByteApart(in)).setLongMax(ZSTD_WINDOW_BITS);
      case COMPRESS -> new ZCompressorInputStream(in, DICTIONARY_LIMIT_KB);
      case SEVEN_ZIP -> onlyFile(in);
    };
  }

  /** The index of a 7z archive is at its end, so the archive is held in memory. */
  private static InputStream onlyFile(InputStream in) throws IOException {
    SevenZFile archive =
        SevenZFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(in.readAllBytes()))
            .setMaxMemoryLimitKiB(DICTIONARY_LIMIT_KB)
            .get();
    List<SevenZArchiveEntry> files = new ArrayList<>();
    archive.getEntries().forEach(files::add);
    files.removeIf(SevenZArchiveEntry::isDirectory);
    if (files.size() != 1) {
      throw new Unpacking.BadArchive(
          "is an archive of " + files.size() + " files; unpack it first");
    }
    return archive.getInputStream(files.get(0));
  }

  OutputStream pack(OutputStream plain) throws IOException {
    OutputStream out = new BufferedOutputStream(plain, 1 << 16);
    return switch (this) {
      case GZIP -> new GZIPOutputStream(out, 1 << 16);
      case BZIP2 -> new BZip2CompressorOutputStream(out);
      case XZ -> new XZOutputStream(out, new LZMA2Options(3));
      case LZMA -> new LZMAOutputStream(out, new LZMA2Options(3), -1);
      case ZSTD -> new ZstdOutputStream(out).setChecksum(true);
      case COMPRESS, SEVEN_ZIP -> throw new IOException(label() + " is only read");
    };
  }
}
