package gar.scene;

import gar.api.Setting;
import gar.collect.Lists;
import gar.geometry.Rect;
import gar.model.BarBlock;
import gar.model.BarColors;
import gar.model.BarSettings;
import gar.model.Client;
import gar.model.HiddenWindows;
import gar.model.InputState;
import gar.model.Monitor;
import gar.model.Pango;
import gar.model.State;
import gar.model.Workspace;
import gar.model.WorkspaceName;
import gar.placement.BarArea;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Works out the bar of one monitor.
 *
 * @param outputs the blocks of the modules whose text does not follow from the state, by module
 */
public record BarBuilder(
    State state, BarSettings bar, Monitor monitor, Map<String, List<BarBlock>> outputs) {
  private static final String KEY_PREFIX = "bar ";

  /**
   * One surface for each bar. A hidden one lies above the screen, since some tray icons end when
   * their tray does.
   */
  public static List<Surface> surfaces(State state, Map<String, List<BarBlock>> outputs) {
    BarSettings bar = state.settings().bar();
    if (bar == null) {
      return List.of();
    }
    List<Surface> surfaces = new ArrayList<>();
    for (Monitor monitor : state.monitors()) {
      Optional<Rect> area = BarArea.unlessHidden(state, monitor);
      if (area.isPresent()) {
        surfaces.add(new BarBuilder(state, bar, monitor, outputs).surface(area.get()));
      }
    }
    return surfaces;
  }

  /** The key of the bar that holds the tray, which may not be showing. */
  public static Optional<String> trayKey(State state) {
    BarSettings bar = state.settings().bar();
    if (bar == null || !bar.shows(BarSettings.TRAY)) {
      return Optional.empty();
    }
    return Optional.of(
        KEY_PREFIX + state.screen().find(bar.trayMonitor()).orElse(state.monitors().get(0)).name());
  }

  public static boolean isBar(String surfaceKey) {
    return surfaceKey.startsWith(KEY_PREFIX);
  }

  private Surface surface(Rect area) {
    BarStrip strip =
        new BarStrip(
            monitor.name(),
            area.width(),
            area.height(),
            state.screen().scale(),
            bar.look(),
            items(bar.left()),
            items(bar.center()),
            items(bar.right()));
    return new Surface(
        KEY_PREFIX + monitor.name(),
        BarArea.isInSight(state) ? area : area.at(area.x(), -2 * area.height()),
        new StackPosition(Layer.DOCKS, 0),
        strip);
  }

  private List<BarStrip.Item> items(List<String> modules) {
    List<BarStrip.Item> items = new ArrayList<>();
    for (String module : modules) {
      for (BarBlock block : blocks(module)) {
        items.add(new BarStrip.Item(module, block));
      }
    }
    return items;
  }

  private List<BarBlock> blocks(String module) {
    Workspace shown = state.shownOn(monitor);
    return switch (module) {
      case BarSettings.WORKSPACES ->
          Lists.map(
              Lists.filter(
                  state.workspacesOn(monitor), each -> each.isOccupied() || each.is(shown)),
              this::button);
      case BarSettings.MODE ->
          text(
              module,
              state.mode().equals(InputState.DEFAULT_MODE)
                  ? ""
                  : Pango.plainIfMarkup(state.mode()));
      case BarSettings.LAYOUT -> text(module, shown.layout().name());
      case BarSettings.WINDOW_TITLE -> text(module, title(shown));
      case BarSettings.TRAY ->
          trayKey(state).orElse("").equals(KEY_PREFIX + monitor.name())
              ? outputs.getOrDefault(module, List.of())
              : List.of();
      default -> outputs.getOrDefault(module, List.of());
    };
  }

  private List<BarBlock> text(String module, String text) {
    return text.isEmpty() ? List.of() : List.of(BarBlock.of(text, bar.colorsOf(module)));
  }

  private BarBlock button(Workspace workspace) {
    BarSettings.WorkspaceLook look = bar.workspaces();
    BarColors colors =
        workspace.isUrgent()
            ? look.urgent()
            : state.isCurrent(workspace)
                ? look.focused()
                : state.isShown(workspace) ? look.visible() : look.unfocused();
    String label = look.stripNumbers() ? workspace.name().replaceFirst("^\\d+:? *", "") : "";
    String text = Pango.plainIfMarkup(label.isEmpty() ? workspace.name() : label);
    return new BarBlock(
        text,
        state.isShown(workspace) ? text : abbreviated(text),
        colors,
        BarBlock.Spacing.USUAL,
        workspace.name(),
        "");
  }

  /** A name's number, or else its first letters. */
  private static String abbreviated(String name) {
    int number = WorkspaceName.numberIn(name);
    if (number != WorkspaceName.NO_NUMBER) {
      return Integer.toString(number);
    }
    return name.codePointCount(0, name.length()) <= 4
        ? name
        : name.substring(0, name.offsetByCodePoints(0, 3)) + "…";
  }

  private String title(Workspace workspace) {
    Optional<Client> focus = workspace.focus();
    String title = focus.isPresent() ? focus.get().hints().title() : emptyText();
    int longest = bar.title().maxLength();
    if (focus.isPresent() && title.codePointCount(0, title.length()) > longest) {
      title = title.substring(0, title.offsetByCodePoints(0, longest - 1)) + "…";
    }
    int minimized =
        Lists.filter(workspace.clients(), client -> HiddenWindows.isMinimized(state, client))
            .size();
    return minimized == 0 ? title : (title + "  (" + minimized + " minimized)").strip();
  }

  private String emptyText() {
    String mod = state.get(Setting.MOD_KEY);
    return bar.title()
        .emptyText()
        .replace("{mod}", mod.substring(0, 1).toUpperCase(Locale.ROOT) + mod.substring(1));
  }
}
