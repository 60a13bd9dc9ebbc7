package gar.os;

import static java.util.Objects.requireNonNullElse;

import gar.api.CommandException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Reads and replaces whole files. */
public final class AtomicFile {
  private static final int MAX_BYTES = 16 << 20;

  private AtomicFile() {}

  /** Replaces a file, so that a reader or a crash finds the whole old or the whole new one. */
  public static void replace(Path file, byte[] content) throws IOException {
    Path draft = file.resolveSibling(file.getFileName() + ".new");
    PrivateFiles.create(draft);
    try {
      Files.write(draft, content);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      Files.deleteIfExists(draft);
      throw e;
    }
  }

  /** The content of a regular file, nothing for any other, or a {@link CommandException}. */
  public static byte[] read(Path file) {
    try (InputStream in =
        Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new CommandException("it is larger than the limit of 16 MiB");
      }
      return bytes;
    } catch (IOException e) {
      throw new CommandException(reason(e));
    }
  }

  /** Why a file could not be used. Java's own message is often just the path. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "No such file or directory";
    } else if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    } else if (failure instanceof FileSystemException system) {
      return requireNonNullElse(
          system.getReason(),
          failure instanceof DirectoryNotEmptyException ? "Directory not empty" : "File exists");
    }
    return String.valueOf(failure.getMessage());
  }
}
