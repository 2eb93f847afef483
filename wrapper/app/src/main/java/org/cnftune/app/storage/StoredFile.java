package org.cnftune.app.storage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.cnftune.files.Folders;
import org.cnftune.files.Json;
import org.cnftune.files.TextFile;

/**
 * A JSON file of an output folder, which holds one record.
 *
 * @param path below the folder
 */
public record StoredFile<T extends Record>(String path, Class<T> type) {
  private static final int FORMAT = 1;

  public boolean isIn(Path folder) {
    return Files.exists(folder.resolve(path));
  }

  /** The record, if the folder has the file. */
  public Optional<T> read(Path folder) {
    return isIn(folder) ? Optional.of(readFile(folder.resolve(path), folder)) : Optional.empty();
  }

  /** The record in a file that may have been copied out of its folder. */
  public T readCopy(Path file) {
    return readFile(file, file.resolveSibling(""));
  }

  private T readFile(Path file, Path folder) {
    return Json.convert(
        file,
        new Migrations(folder).file(this, Json.parse(file, TextFile.read(file), FORMAT)),
        type);
  }

  public void write(Path folder, T content) {
    Json.write(Folders.madeFor(folder.resolve(path)), Json.versioned(FORMAT, content));
  }
}
