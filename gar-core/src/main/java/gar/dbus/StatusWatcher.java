package gar.dbus;

import gar.api.CommandException;
import gar.collect.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import org.freedesktop.dbus.exceptions.DBusExecutionException;
import org.freedesktop.dbus.interfaces.Properties;
import org.freedesktop.dbus.types.Variant;

/** Keeps the list of StatusNotifierItems, for the tray. */
public final class StatusWatcher implements WatcherInterface, Properties {
  private static final String NAME = "org.kde.StatusNotifierWatcher";
  private static final Bus.Target OWN = new Bus.Target(NAME, "/StatusNotifierWatcher", NAME);
  private static final int MAX_ITEMS = 50;
  private static final int MAX_ITEMS_OF_A_PROGRAM = 10;

  private final Bus bus;
  private final IntSupplier side;
  private final Consumer<List<StatusItem.Appearance>> output;
  private final List<StatusItem> items = new CopyOnWriteArrayList<>();
  private volatile boolean isServing;

  /**
   * Each item has a thread while it waits for its program, so that one which hangs holds up no
   * other.
   */
  private final Executor threads =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "tray item");
            thread.setDaemon(true);
            return thread;
          });

  /**
   * The {@code output} gets the items that show, on any thread. Their icons have a {@code side}.
   */
  public StatusWatcher(Bus bus, IntSupplier side, Consumer<List<StatusItem.Appearance>> output) {
    this.bus = bus;
    this.side = side;
    this.output = output;
  }

  /**
   * Offers the methods, and listens to the items. That comes before {@link #setServing}, since
   * items register at once.
   */
  public void export() {
    bus.onSignals(
        Bus.DAEMON.face(),
        (sender, member, arguments) -> {
          if (sender.equals(Bus.DAEMON.name())
              && member.equals("NameOwnerChanged")
              && "".equals(BusValues.at(arguments, 2))) {
            removeAll(item -> item.isOf(BusValues.text(BusValues.at(arguments, 0), 255)));
            if (isServing && NAME.equals(BusValues.at(arguments, 0))) {
              setServing(true);
            }
          }
        });
    bus.onSignals(
        StatusItem.INTERFACE,
        (sender, member, arguments) ->
            Lists.filter(items, item -> item.isOf(sender) && !member.equals("NewToolTip"))
                .forEach(StatusItem::refresh));
    bus.export(OWN.path(), this);
  }

  /** Takes the watcher's name as soon as it is free, or gives it up. */
  public void setServing(boolean on) {
    isServing = on;
    if (on) {
      // gar does not queue for the name, since Qt registers again only if it has had no owner.
      bus.requestName(NAME, false);
      bus.signal(OWN, "StatusNotifierHostRegistered", "");
    } else {
      bus.releaseName(NAME);
      removeAll(any -> true);
    }
  }

  /** Reads every item again, as for icons of another size. */
  public void refresh() {
    items.forEach(StatusItem::refresh);
  }

  @Override
  public void registerItem(String nameOrPath) {
    int slash = nameOrPath.indexOf('/');
    String name =
        slash == 0 ? Bus.caller() : slash < 0 ? nameOrPath : nameOrPath.substring(0, slash);
    String path = slash < 0 ? "/StatusNotifierItem" : nameOrPath.substring(slash);
    // The bus would disconnect gar for sending to a name or a path that is not well formed.
    if (name.length() > 255
        || !name.matches(":[\\w-]+(\\.[\\w-]+)+|[A-Za-z_-][\\w-]*(\\.[A-Za-z_-][\\w-]*)+")
        || !StatusItem.isPath(path)) {
      throw new DBusExecutionException("That is no name on the bus, and no path of an object");
    }
    String owner = BusValues.text(BusValues.at(ownerOf(name), 0), 255);
    if (Lists.any(items, item -> item.isOf(owner) && item.path().equals(path))) {
      return;
    }
    if (items.size() >= MAX_ITEMS
        || Lists.filter(items, item -> item.isOf(owner)).size() >= MAX_ITEMS_OF_A_PROGRAM) {
      throw new DBusExecutionException(
          "The tray has its limit of "
              + MAX_ITEMS
              + " items, or of "
              + MAX_ITEMS_OF_A_PROGRAM
              + " for one program");
    }
    StatusItem item =
        new StatusItem(
            bus,
            name,
            new Bus.Target(owner, path, StatusItem.INTERFACE),
            threads,
            side,
            this::publish);
    items.add(item);
    bus.signal(OWN, "StatusNotifierItemRegistered", "s", item.address());
    item.refresh();
  }

  /** gar is the host itself, and others may read the list too. */
  @Override
  public void registerHost(String name) {
    bus.signal(OWN, "StatusNotifierHostRegistered", "");
  }

  /**
   * The bound properties of dbus-java do not serve, since they answer with no variant around the
   * value, which Qt refuses.
   */
  @Override
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // dbus-java declares it so.
  public <A> A Get(String face, String name) {
    return (A)
        Optional.ofNullable(GetAll(face).get(name))
            .orElseThrow(() -> new DBusExecutionException("The watcher has no such property"));
  }

  @Override
  public <A> void Set(String face, String name, A value) {
    throw new DBusExecutionException("The watcher's properties can only be read");
  }

  @Override
  public Map<String, Variant<?>> GetAll(String face) {
    return Map.of(
        ITEMS,
        new Variant<>(Lists.map(items, StatusItem::address), "as"),
        HOSTED,
        new Variant<>(true),
        VERSION,
        new Variant<>(0));
  }

  @Override
  public String getObjectPath() {
    return OWN.path();
  }

  private List<Object> ownerOf(String name) {
    try {
      return bus.call(Bus.DAEMON, "GetNameOwner", "s", name);
    } catch (CommandException gone) {
      throw new DBusExecutionException(gone.reason());
    }
  }

  private void removeAll(Predicate<StatusItem> unwanted) {
    for (StatusItem item : Lists.filter(items, unwanted)) {
      items.remove(item);
      bus.signal(OWN, "StatusNotifierItemUnregistered", "s", item.address());
      publish();
    }
  }

  private synchronized void publish() {
    output.accept(
        items.stream()
            .flatMap(item -> item.appearance().stream())
            .sorted(Comparator.comparing(StatusItem.Appearance::id))
            .toList());
  }
}
