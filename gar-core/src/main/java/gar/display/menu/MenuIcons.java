package gar.display.menu;

import gar.api.Setting;
import gar.display.client.WindowIcons;
import gar.display.root.ManagedScreen;
import gar.display.ui.PopupStage;
import gar.launch.Applications;
import gar.menu.WindowCard;
import gar.model.Client;
import gar.model.State;
import gar.tree.WindowId;
import gar.ui.Icon;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The icons that menus show. One that is not there yet is loaded, and the {@link #version} changes
 * when it comes.
 */
final class MenuIcons {
  private static final int MAX_NAMED = 200;

  private final ManagedScreen screen;
  private final PopupStage stage;
  private final Applications applications;

  private final Map<String, Optional<Icon>> byName = new HashMap<>();
  private final Map<WindowId, Optional<Icon>> byWindow = new HashMap<>();
  private String theme = "";
  private int side;
  private long version;

  MenuIcons(ManagedScreen screen, PopupStage stage, Applications applications) {
    this.screen = screen;
    this.stage = stage;
    this.applications = applications;
  }

  long version() {
    return version;
  }

  /**
   * Drops what a menu that opens now should not be given: icons of another size or theme, of closed
   * windows, and those that were missing.
   */
  void dropOutdated(State state) {
    int wanted = WindowCard.iconSide(stage.look());
    boolean dropsAll =
        wanted != side || !theme.equals(state.get(Setting.ICON_THEME)) || byName.size() > MAX_NAMED;
    side = wanted;
    theme = state.get(Setting.ICON_THEME);
    byName.values().removeIf(icon -> dropsAll || icon.isEmpty());
    byWindow
        .entrySet()
        .removeIf(
            each -> dropsAll || each.getValue().isEmpty() || state.find(each.getKey()).isEmpty());
  }

  Optional<Icon> named(String name) {
    return byName.computeIfAbsent(
        name,
        missing -> {
          applications.loadIcon(
              name,
              theme,
              side,
              stage.look().theme().foreground(),
              icon -> keep(byName, name, icon));
          return Optional.empty();
        });
  }

  /** Gives the icon that the user's theme has for a window's program, or else the window's own. */
  Optional<Icon> of(Client client) {
    WindowId id = client.id();
    return byWindow.computeIfAbsent(
        id,
        missing -> {
          applications.loadIconOfClass(
              client.hints().className(),
              theme,
              side,
              icon -> keep(byWindow, id, icon.or(() -> WindowIcons.read(screen, id, side))));
          return Optional.empty();
        });
  }

  private <K> void keep(Map<K, Optional<Icon>> icons, K key, Optional<Icon> icon) {
    if (icon.isPresent()) {
      icons.put(key, icon);
      version++;
    }
  }
}
