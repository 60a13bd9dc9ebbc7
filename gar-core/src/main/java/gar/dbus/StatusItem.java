package gar.dbus;

import gar.api.CommandException;
import gar.geometry.Point;
import gar.menu.MenuEntry;
import gar.ui.Icon;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One program's StatusNotifierItem. Its methods are for any thread, and none waits for the program.
 */
public final class StatusItem {
  static final String INTERFACE = "org.kde.StatusNotifierItem";

  /** An item that changes all the time is read at most this often. */
  private static final long PAUSE_NANOS = 100_000_000;

  private static final int MAX_WAITING_CLICKS = 8;
  private static final int MAX_TEXT = 200;
  private static final int MAX_PATH = 4096;
  private static final int WHEEL_STEP = 120;

  /**
   * What an item shows.
   *
   * @param iconName a name in the icon theme or a file, which comes before the {@code pixmap}; or
   *     nothing
   */
  public record Appearance(
      StatusItem item, String id, String title, String iconName, @Nullable Icon pixmap) {}

  private final Bus bus;
  private final String name;
  private final Bus.Target target;
  private final Executor threads;
  private final IntSupplier side;
  private final Runnable onChange;
  private final AtomicInteger changes = new AtomicInteger();
  private final Semaphore clicks = new Semaphore(MAX_WAITING_CLICKS);
  private volatile @Nullable Appearance appearance;
  private volatile @Nullable ItemMenu menu;
  private volatile boolean isOnlyAMenu;

  /**
   * The {@code name} is the one that it has registered, and the {@code target} has its unique name.
   */
  StatusItem(
      Bus bus,
      String name,
      Bus.Target target,
      Executor threads,
      IntSupplier side,
      Runnable onChange) {
    this.bus = bus;
    this.name = name;
    this.target = target;
    this.threads = threads;
    this.side = side;
    this.onChange = onChange;
  }

  static boolean isPath(String path) {
    return path.length() <= 255 && path.matches("/|(/\\w+)+");
  }

  /**
   * Acts on a left click. An item that has no action of its own, as none of Ayatana's has, shows
   * its menu instead.
   */
  public void activate(Point at, BiConsumer<List<MenuEntry>, MenuEntry.Source> showMenu) {
    later(
        () -> {
          if (isOnlyAMenu || !tries("Activate", at)) {
            openMenu(at, showMenu);
          }
        });
  }

  public void activateSecondary(Point at) {
    later(() -> tries("SecondaryActivate", at));
  }

  /** Acts on a right click. {@code showMenu} runs on another thread. */
  public void showMenu(Point at, BiConsumer<List<MenuEntry>, MenuEntry.Source> showMenu) {
    later(() -> openMenu(at, showMenu));
  }

  public void scroll(boolean isUp) {
    later(() -> bus.call(target, "Scroll", "is", isUp ? WHEEL_STEP : -WHEEL_STEP, "vertical"));
  }

  boolean isOf(String busName) {
    return busName.equals(name) || busName.equals(target.name());
  }

  String path() {
    return target.path();
  }

  String address() {
    return name + target.path();
  }

  /** Gives nothing until the item has answered, and while it is passive. */
  Optional<Appearance> appearance() {
    return Optional.ofNullable(appearance);
  }

  void refresh() {
    if (changes.getAndIncrement() == 0) {
      threads.execute(
          () -> {
            for (int seen = changes.get(); seen > 0; seen = changes.addAndGet(-seen)) {
              read();
              LockSupport.parkNanos(PAUSE_NANOS);
            }
          });
    }
  }

  private void read() {
    try {
      Map<?, ?> properties =
          BusValues.map(
              BusValues.at(
                  bus.call(target.as("org.freedesktop.DBus.Properties"), "GetAll", "s", INTERFACE),
                  0));
      String menuPath = BusValues.text(properties.get("Menu"), MAX_PATH);
      menu =
          isPath(menuPath) && !List.of("/", "/NO_DBUSMENU").contains(menuPath)
              ? new ItemMenu(bus, target.name(), menuPath, this::later)
              : null;
      isOnlyAMenu = BusValues.flag(properties.get("ItemIsMenu"), false);
      appearance =
          BusValues.text(properties.get("Status"), MAX_TEXT).equals("Passive")
              ? null
              : appearanceOf(properties);
      onChange.run();
    } catch (CommandException noAnswer) {
      // The item keeps its last look, and is read again at its next signal.
    }
  }

  private Appearance appearanceOf(Map<?, ?> properties) {
    boolean wantsAttention =
        BusValues.text(properties.get("Status"), MAX_TEXT).equals("NeedsAttention")
            && !(BusValues.text(properties.get("AttentionIconName"), MAX_PATH).isEmpty()
                && BusValues.list(properties.get("AttentionIconPixmap")).isEmpty());
    String kind = wantsAttention ? "AttentionIcon" : "Icon";
    String id = BusValues.line(properties.get("Id"), MAX_TEXT);
    String title = BusValues.line(properties.get("Title"), MAX_TEXT);
    String icon = BusValues.text(properties.get(kind + "Name"), MAX_PATH);
    return new Appearance(
        this,
        id,
        title.isEmpty() ? id : title,
        inOwnFolder(BusValues.text(properties.get("IconThemePath"), MAX_PATH), icon).orElse(icon),
        Images.ofItem(properties.get(kind + "Pixmap"), side.getAsInt()).orElse(null));
  }

  /**
   * Looks for an icon in the folder that a program has brought, which may be laid out as a theme.
   */
  private static Optional<String> inOwnFolder(String folder, String icon) {
    if (!folder.startsWith("/") || icon.isEmpty()) {
      return Optional.empty();
    }
    List<String> names = List.of(icon + ".svg", icon + ".png");
    try (Stream<Path> files = Files.walk(Path.of(folder), 4)) {
      return files
          .limit(5000)
          .filter(file -> names.contains(String.valueOf(file.getFileName())))
          .map(Path::toString)
          .max(Comparator.naturalOrder());
    } catch (IOException | UncheckedIOException | InvalidPathException unreadable) {
      return Optional.empty();
    }
  }

  private void openMenu(Point at, BiConsumer<List<MenuEntry>, MenuEntry.Source> showMenu) {
    ItemMenu known = menu;
    List<MenuEntry> entries = known == null ? List.of() : known.fetch(ItemMenu.ROOT);
    if (known == null || entries.isEmpty()) {
      tries("ContextMenu", at);
    } else {
      showMenu.accept(entries, known);
    }
  }

  private boolean tries(String member, Point at) {
    try {
      bus.call(target, member, "ii", at.x(), at.y());
      return true;
    } catch (CommandException refused) {
      return false;
    }
  }

  /** Clicks on an item that hangs are dropped once several wait. */
  private void later(Runnable work) {
    if (clicks.tryAcquire()) {
      threads.execute(
          () -> {
            try {
              work.run();
            } catch (CommandException noAnswer) {
              // The user sees that nothing happens, and the fault is the program's.
            } finally {
              clicks.release();
            }
          });
    }
  }
}
