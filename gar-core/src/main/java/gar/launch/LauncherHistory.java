package gar.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.api.CommandException;
import gar.collect.Lists;
import gar.menu.RecentChoices;
import gar.os.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.slf4j.Logger;

/**
 * The file that remembers what was chosen in the launcher: a heading, and then one key a line, the
 * latest first.
 */
public record LauncherHistory(Path file, Logger log) {
  private static final String HEADING = "gar-launcher 1";

  /** A file that is missing, damaged or of another version remembers nothing. */
  public RecentChoices read() {
    try {
      List<String> lines = new String(AtomicFile.read(file), UTF_8).lines().toList();
      return lines.indexOf(HEADING) == 0
          ? new RecentChoices(lines.subList(1, lines.size()))
          : RecentChoices.NONE;
    } catch (CommandException unreadable) {
      return RecentChoices.NONE;
    }
  }

  public void write(RecentChoices recent) {
    List<String> keys =
        Lists.filter(
            recent.keys(), key -> LauncherItems.outlastsTheLogin(key) && key.lines().count() == 1);
    try {
      AtomicFile.replace(
          file, (String.join("\n", Lists.inserting(keys, 0, HEADING)) + "\n").getBytes(UTF_8));
    } catch (IOException e) {
      log.warn("cannot write {}: {}", file, AtomicFile.reason(e));
    }
  }
}
