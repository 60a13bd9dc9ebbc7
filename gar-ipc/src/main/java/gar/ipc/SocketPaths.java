package gar.ipc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Where the gar of one screen listens. garctl.c follows the same rules.
 *
 * @param display such as {@code 0}, or {@code 0.1} for a second screen
 */
public record SocketPaths(Path folder, String display) {
  /** A socket's path holds 107 bytes, and the file's name takes up to 20 of them. */
  private static final int MAX_FOLDER_LENGTH = 87;

  /** Chooses {@code $XDG_RUNTIME_DIR} if it can be used, else a private folder under /tmp. */
  public static SocketPaths choose(Map<String, String> environment, String display)
      throws IOException {
    String runtime = environment.getOrDefault("XDG_RUNTIME_DIR", "");
    if (runtime.startsWith("/")
        && runtime.getBytes(UTF_8).length <= MAX_FOLDER_LENGTH
        && Files.isDirectory(Path.of(runtime))
        && Files.isWritable(Path.of(runtime))) {
      return new SocketPaths(Path.of(runtime), display);
    }
    Path folder = fallbackFolder();
    try {
      Files.createDirectory(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } catch (FileAlreadyExistsException e) {
      if (!isPrivate(folder)) {
        throw new IOException(folder + " is not a private folder of this user", e);
      }
    }
    return new SocketPaths(folder, display);
  }

  /** The sockets that a client tries, in order. */
  static List<Path> candidates(Map<String, String> environment) throws IOException {
    String chosen = environment.getOrDefault("GAR_SOCKET", "");
    if (!chosen.isEmpty()) {
      return List.of(Path.of(chosen));
    }
    List<Path> dirs = new ArrayList<>();
    if (environment.getOrDefault("XDG_RUNTIME_DIR", "").startsWith("/")) {
      dirs.add(Path.of(environment.getOrDefault("XDG_RUNTIME_DIR", "")));
    }
    if (isPrivate(fallbackFolder())) {
      dirs.add(fallbackFolder());
    }
    String display = environment.getOrDefault("DISPLAY", "");
    String label = display.substring(display.lastIndexOf(':') + 1).replaceAll("\\.0$", "");
    List<Path> candidates = new ArrayList<>();
    if (label.matches("\\d{1,9}(\\.\\d{1,9})?")) {
      dirs.forEach(folder -> candidates.add(new SocketPaths(folder, label).json()));
    }
    // Between two JVMs the display's socket is still there, and another display's gar is not meant.
    if (candidates.stream().noneMatch(Files::exists)) {
      dirs.forEach(folder -> candidates.add(new SocketPaths(folder, label).shared()));
    }
    return candidates;
  }

  public Path json() {
    return folder.resolve("gar-" + display + ".sock");
  }

  public Path i3() {
    return folder.resolve("gar-" + display + "-i3.sock");
  }

  /** Where the warm-up's fake X server listens for a moment. */
  public Path warmUp() {
    return folder.resolve("gar-" + display + ".warm");
  }

  /** Whether a gar listens here. */
  public boolean isLive() {
    return isLive(json());
  }

  /** Points {@code gar.sock} at this gar, unless another live one has it. */
  public void claimShared() throws IOException {
    if (!ownsShared() && !isLive(shared())) {
      Files.deleteIfExists(shared());
      Files.createSymbolicLink(shared(), json().getFileName());
    }
  }

  public void remove() throws IOException {
    if (ownsShared()) {
      Files.delete(shared());
    }
    for (Path socket : List.of(json(), i3(), warmUp())) {
      Files.deleteIfExists(socket);
    }
  }

  public static int userId() throws IOException {
    return ownerOf(Path.of("/proc/self/status"));
  }

  private Path shared() {
    return folder.resolve("gar.sock");
  }

  private boolean ownsShared() throws IOException {
    return Files.isSymbolicLink(shared())
        && Files.readSymbolicLink(shared()).equals(json().getFileName());
  }

  private static boolean isLive(Path socket) {
    try (SocketChannel probe = SocketChannel.open(StandardProtocolFamily.UNIX)) {
      probe.configureBlocking(false);
      probe.connect(UnixDomainSocketAddress.of(socket));
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static Path fallbackFolder() throws IOException {
    return Path.of("/tmp/gar-" + userId());
  }

  private static boolean isPrivate(Path folder) throws IOException {
    return Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
        && ownerOf(folder) == userId()
        && Files.getPosixFilePermissions(folder)
            .equals(PosixFilePermissions.fromString("rwx------"));
  }

  private static int ownerOf(Path file) throws IOException {
    return (Integer) Files.getAttribute(file, "unix:uid");
  }
}
