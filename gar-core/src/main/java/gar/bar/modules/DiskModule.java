package gar.bar.modules;

import gar.api.ValueType;
import gar.bar.Feed;
import gar.bar.ModuleOptions;
import gar.os.XdgDirs;
import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The space in use on the file system that holds a path. */
final class DiskModule extends PolledModule {
  private final String path;

  DiskModule(ModuleOptions options) {
    super(options, "DISK {percent}%", SPACE_PLACEHOLDERS, 60);
    path = options.get("path", ValueType.text(1000), "/");
  }

  @Override
  Map<String, String> read(Path root, Feed.Context context) throws IOException {
    FileStore store = Files.getFileStore(XdgDirs.expandHome(path));
    return space(
        (double) (store.getTotalSpace() - store.getUnallocatedSpace()),
        (double) store.getUsableSpace(),
        (double) store.getTotalSpace());
  }
}
