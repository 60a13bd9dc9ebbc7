package gar.display.ui;

import gar.api.CommandException;
import gar.api.Setting;
import gar.display.root.ManagedScreen;
import gar.display.root.RootBackground;
import gar.display.root.RootProbe;
import gar.geometry.Point;
import gar.geometry.Rect;
import gar.model.Monitor;
import gar.model.Screen;
import gar.model.Settings;
import gar.model.State;
import gar.os.TaskQueue;
import gar.os.Worker;
import gar.os.XdgDirs;
import gar.paint.ImageFile;
import gar.paint.Pixels;
import gar.ui.Colors;
import gar.x11.Connection;
import gar.x11.DisplayException;
import gar.x11.protocol.Pixmap;
import gar.x11.protocol.Rectangle;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/**
 * Follows the settings {@code wallpaper} and {@code background_color}. A file is decoded and sent
 * on a thread and a connection of its own.
 */
public final class Wallpaper {
  private static final int ROWS_AT_A_TIME = 32;

  private record Wanted(String file, Rect root, List<Monitor> monitors) {}

  private final ManagedScreen screen;
  private final RootBackground background;
  private final TaskQueue taskQueue;
  private final Notices notices;
  private final Worker worker;
  private volatile @Nullable Wanted wanted;
  private @Nullable Settings settings;
  private @Nullable Screen layout;
  private boolean hasFailed;

  public Wallpaper(ManagedScreen screen, TaskQueue taskQueue, Notices notices, Logger log) {
    this.screen = screen;
    this.taskQueue = taskQueue;
    this.notices = notices;
    this.background = new RootBackground(screen);
    this.worker = new Worker("wallpaper", log);
  }

  /** The desktop is shaded while there is no file, or the file cannot be shown. */
  public void follow(State state) {
    String file = state.get(Setting.WALLPAPER);
    boolean hasFile = !file.equals(Setting.WALLPAPER.defaultValue());
    Wanted next =
        !hasFile
            ? null
            : state.screen() == layout && state.settings() == settings
                ? wanted
                : new Wanted(file, state.screen().root(), state.monitors());
    // Any new settings may be those of a reload, at which the file may have changed.
    if (next != null && (!next.equals(wanted) || state.settings() != settings)) {
      boolean isNew = !next.equals(wanted);
      wanted = next;
      worker.execute(() -> show(next, isNew));
    }
    wanted = next;
    settings = state.settings();
    layout = state.screen();
    if (!hasFile || hasFailed) {
      background.shade(state);
    } else {
      background.forgetShading();
    }
  }

  /** For the worker's thread. */
  private void show(Wanted picture, boolean isNew) {
    Path file = XdgDirs.of(System.getenv()).config().resolve(XdgDirs.expandHome(picture.file));
    try (Connection setter = screen.connector().get()) {
      int stamp = Objects.hash(picture.toString(), file.toFile().lastModified());
      if (picture.equals(wanted) && !background.hasShown(setter, stamp)) {
        Pixmap pixmap = ServerImage.createPixmap(setter, setter.setup().visual(), picture.root);
        RootProbe.fill(
            setter, pixmap, new Rectangle(0, 0, picture.root.width(), picture.root.height()), 0);
        picture.monitors.forEach(monitor -> fill(setter, pixmap, file, monitor.area()));
        if (picture.equals(wanted)) {
          background.showPicture(setter, pixmap, stamp);
        }
      }
      taskQueue.execute(() -> hasFailed = false);
    } catch (CommandException failure) {
      taskQueue.execute(
          () -> {
            if (isNew || !hasFailed) {
              notices.error("The wallpaper cannot be shown", failure.reason());
            }
            hasFailed = true;
          });
    } catch (DisplayException noConnection) { // The desktop keeps the background that it has.
    }
  }

  /** Fills a monitor with the middle of the image. What is transparent in the image is black. */
  private static void fill(Connection x, Pixmap pixmap, Path file, Rect area) {
    try (ImageFile image = ImageFile.covering(file, area)) {
      for (int top = 0; top < area.height(); top += ROWS_AT_A_TIME) {
        Rect rows =
            new Rect(
                (image.width - area.width()) / 2,
                (image.height - area.height()) / 2 + top,
                area.width(),
                Math.min(ROWS_AT_A_TIME, area.height() - top));
        int[] pixels = image.read(rows);
        Arrays.setAll(
            pixels,
            i ->
                Colors.alpha(pixels[i]) == 255
                    ? pixels[i]
                    : Colors.blend(0, pixels[i], Colors.alpha(pixels[i]) / 255.0));
        ServerImage.put(
            x,
            new Pixels(rows.width(), rows.height(), pixels),
            x.setup().visual(),
            pixmap,
            new Point(area.x(), area.y() + top));
      }
    }
  }
}
