package gar.scene;

import gar.api.ContainerKind;
import gar.api.RuleAction;
import gar.api.Setting;
import gar.collect.Lists;
import gar.model.Client;
import gar.model.Hints;
import gar.model.Nodes;
import gar.model.State;
import gar.model.Workspace;
import gar.tree.Container;
import gar.tree.Node;
import gar.tree.WindowId;
import gar.ui.Markup;
import gar.ui.views.TitleStrip;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Works out the titles of one workspace's windows and groups.
 *
 * @param focused null unless this workspace has the focus
 * @param selected the windows of the selected container
 */
public record Titles(
    State state, Workspace workspace, @Nullable WindowId focused, Set<WindowId> selected) {

  TitleStrip strip(Container group, int width, int height) {
    WindowId active = workspace.lastFocusedIn(group).id();
    List<TitleStrip.Title> titles = new ArrayList<>();
    for (Node tab : group.nodes()) {
      List<WindowId> windows = tab.windows();
      boolean urgent =
          Lists.any(workspace.clients(), each -> each.isUrgent() && tab.holds(each.id()));
      Client client = workspace.lastFocusedIn(tab);
      Emphasis emphasis =
          urgent
              ? Emphasis.URGENT
              : isSelected(windows)
                  ? Emphasis.FOCUSED
                  : client.id().equals(focused)
                      ? tab instanceof Container ? Emphasis.AROUND_FOCUS : Emphasis.FOCUSED
                      : !tab.holds(active)
                          ? Emphasis.HIDDEN
                          : group.size() > 1 || marksInactive()
                              ? Emphasis.INACTIVE
                              : Emphasis.UNFOCUSED;
      titles.add(title(client, windows, tab.holds(active), emphasis));
    }
    return new TitleStrip(titles, group.kind() == ContainerKind.STACKED, width, height, style());
  }

  TitleStrip strip(Client client, @Nullable Container group, int width, int height) {
    return group != null
        ? strip(group, width, height)
        : new TitleStrip(
            List.of(title(client, List.of(client.id()), true, emphasisOf(client))),
            false,
            width,
            height,
            style());
  }

  private TitleStrip.Title title(
      Client client, List<WindowId> windows, boolean active, Emphasis emphasis) {
    String count = windows.size() > 1 ? "[" + windows.size() + "] " : "";
    boolean lit = client.id().equals(focused) || isSelected(windows);
    boolean isMarkup = client.option(RuleAction.TITLE_FORMAT).filter(Markup::isIn).isPresent();
    return new TitleStrip.Title(
        client.id(),
        windows,
        count + titleOf(client, isMarkup),
        isMarkup,
        showsIcon(state, client) ? client.hints().icon() : null,
        client.option(RuleAction.ICON_PADDING).orElse(0),
        active,
        lit,
        emphasis.title(state.settings()));
  }

  /**
   * Says how much a window stands out. A float is alone in its container, and so is inactive
   * whenever it has no focus.
   */
  Emphasis emphasisOf(Client client) {
    if (client.isUrgent()) {
      return Emphasis.URGENT;
    } else if (client.id().equals(focused) || selected.contains(client.id())) {
      return Emphasis.FOCUSED;
    }
    return marksInactive() && leadsItsContainer(client) ? Emphasis.INACTIVE : Emphasis.UNFOCUSED;
  }

  private boolean marksInactive() {
    return state.settings().isSet(Setting.BORDER_COLOR_INACTIVE);
  }

  /**
   * Says whether a window is the last used child of its container. The floats count as children of
   * the root.
   */
  private boolean leadsItsContainer(Client client) {
    return Nodes.inAnyTree(state, client.id())
        .map(
            at ->
                (at.up().node() == workspace.root()
                        ? workspace.focus().orElse(client)
                        : workspace.lastFocusedIn(at.holder()))
                    .id()
                    .equals(client.id()))
        .orElse(true);
  }

  private boolean isSelected(List<WindowId> windows) {
    return !selected.isEmpty() && selected.containsAll(windows);
  }

  public static boolean showsIcon(State state, Client client) {
    return client.option(RuleAction.ICON).orElse(state.get(Setting.TITLEBAR_ICONS));
  }

  /**
   * Gives a window's title as its {@code title_format} has it, markup and all, if that is another
   * text.
   */
  static Optional<String> formatted(Client client) {
    return client
        .option(RuleAction.TITLE_FORMAT)
        .map(format -> filled(format, client.hints(), UnaryOperator.identity()))
        .filter(text -> !text.equals(client.hints().title()));
  }

  /** Each placeholder is filled in once, so that a title cannot bring in another. */
  private static String filled(String format, Hints hints, UnaryOperator<String> quote) {
    Map<String, String> values =
        Map.of(
            "%title",
            hints.title(),
            "%class",
            hints.className(),
            "%instance",
            hints.instance(),
            "%machine",
            hints.machine());
    StringBuilder text = new StringBuilder();
    for (String part : format.split("(?=%)", -1)) {
      text.append(
          values.entrySet().stream()
              .filter(each -> part.startsWith(each.getKey()))
              .findFirst()
              .map(each -> quote.apply(each.getValue()) + part.substring(each.getKey().length()))
              .orElse(part));
    }
    return text.toString();
  }

  /** In a format that has markup, what the window says of itself is escaped, and so stays text. */
  private String titleOf(Client client, boolean isMarkup) {
    UnaryOperator<String> quote = isMarkup ? Markup::escape : UnaryOperator.identity();
    StringBuilder text =
        new StringBuilder(
            client
                .option(RuleAction.TITLE_FORMAT)
                .map(format -> filled(format, client.hints(), quote))
                .orElse(client.hints().title()));
    if (state.get(Setting.TITLEBAR_MARKS)) {
      Lists.filter(state.links().marksOf(client.id()), mark -> !mark.startsWith("_"))
          .forEach(mark -> text.append(" [").append(quote.apply(mark)).append(']'));
    }
    return text.toString();
  }

  private TitleStrip.Style style() {
    return new TitleStrip.Style(
        state.get(Setting.TITLEBAR_FONT),
        state.screen().scale(),
        Setting.TITLEBAR_ALIGN.type().choices().indexOf(state.get(Setting.TITLEBAR_ALIGN)) / 2.0,
        state.get(Setting.TITLEBAR_BUTTONS),
        state.get(Setting.TITLEBAR_COLOR_UNFOCUSED),
        state.get(Setting.BORDER_COLOR_FOCUSED));
  }
}
