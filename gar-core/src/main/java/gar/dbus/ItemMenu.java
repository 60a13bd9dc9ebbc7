package gar.dbus;

import gar.api.CommandException;
import gar.menu.MenuEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.freedesktop.dbus.types.UInt32;
import org.freedesktop.dbus.types.Variant;
import org.jspecify.annotations.Nullable;

/**
 * The menu of a StatusNotifierItem, by the protocol dbusmenu. Its answers come on a thread of the
 * {@code background}.
 */
final class ItemMenu implements MenuEntry.Source {
  static final int ROOT = 0;

  private static final int MAX_ENTRIES = 500;
  private static final int MAX_LABEL = 200;

  private final Bus bus;
  private final Bus.Target target;
  private final Executor background;

  ItemMenu(Bus bus, String name, String path, Executor background) {
    this.bus = bus;
    this.target = new Bus.Target(name, path, "com.canonical.dbusmenu");
    this.background = background;
  }

  @Override
  public void open(int id, Consumer<List<MenuEntry>> then) {
    background.execute(() -> then.accept(fetch(id)));
  }

  @Override
  public void choose(int id) {
    background.execute(
        () -> bus.call(target, "Event", "isvu", id, "clicked", new Variant<>(0), new UInt32(0)));
  }

  /** Asks for the lines of one menu, and waits for them. */
  List<MenuEntry> fetch(int id) {
    try {
      bus.call(target, "AboutToShow", "i", id);
    } catch (CommandException refused) {
      // The call lets a program fill its menu late, and many do not have it.
    }
    return entriesOf(BusValues.at(bus.call(target, "GetLayout", "iias", id, 1, List.of()), 1));
  }

  /**
   * Reads the children of a node, which has an id, properties and children. A separator stays only
   * between two other lines.
   */
  static List<MenuEntry> entriesOf(@Nullable Object node) {
    List<MenuEntry> entries = new ArrayList<>();
    boolean isAfterLine = false;
    for (Object child : BusValues.list(BusValues.at(BusValues.list(node), 2))) {
      List<?> fields = BusValues.list(child);
      Map<?, ?> properties = BusValues.map(BusValues.at(fields, 1));
      MenuEntry.Kind kind = kindOf(properties, fields);
      if (entries.size() < MAX_ENTRIES
          && fields.size() == 3
          && BusValues.flag(properties.get("visible"), true)
          && (isAfterLine || kind != MenuEntry.Kind.SEPARATOR)) {
        // One underscore marks the key of a line, and two stand for an underscore.
        String label = BusValues.line(properties.get("label"), MAX_LABEL).replaceAll("_(.?)", "$1");
        entries.add(
            new MenuEntry(
                BusValues.number(fields.get(0), 0),
                kind,
                label,
                BusValues.flag(properties.get("enabled"), true),
                (kind == MenuEntry.Kind.CHECK || kind == MenuEntry.Kind.RADIO)
                    && BusValues.number(properties.get("toggle-state"), 0) == 1));
        isAfterLine = kind != MenuEntry.Kind.SEPARATOR;
      }
    }
    return isAfterLine || entries.isEmpty() ? entries : entries.subList(0, entries.size() - 1);
  }

  private static MenuEntry.Kind kindOf(Map<?, ?> properties, List<?> fields) {
    if (BusValues.text(properties.get("type"), MAX_LABEL).equals("separator")) {
      return MenuEntry.Kind.SEPARATOR;
    }
    if (BusValues.text(properties.get("children-display"), MAX_LABEL).equals("submenu")
        || !BusValues.list(BusValues.at(fields, 2)).isEmpty()) {
      return MenuEntry.Kind.SUBMENU;
    }
    return switch (BusValues.text(properties.get("toggle-type"), MAX_LABEL)) {
      case "checkmark" -> MenuEntry.Kind.CHECK;
      case "radio" -> MenuEntry.Kind.RADIO;
      default -> MenuEntry.Kind.PLAIN;
    };
  }
}
