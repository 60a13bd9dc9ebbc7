package gar.i3.ipc;

import gar.api.EnumNames;
import gar.api.RuleAction;
import gar.geometry.Rect;
import gar.i3.I3Border;
import gar.i3.I3Workspaces;
import gar.model.Client;
import gar.model.Dock;
import gar.model.Hints;
import gar.model.InputState;
import gar.model.Nodes;
import gar.model.State;
import gar.placement.FrameExtents;
import gar.rules.WindowField;
import gar.scene.Titles;
import gar.scene.WindowScene;
import gar.tree.Zipper;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A container in i3's tree, with every field that i3 gives every container. */
abstract class I3Node {
  static final Rect NOWHERE = new Rect(0, 0, 0, 0);

  final long id;
  final String type;
  String orientation;
  String scratchpadState = "none";
  @Nullable Double percent;
  boolean urgent;
  List<String> marks = List.of();
  boolean focused;
  String layout;
  String workspaceLayout = "default";
  String lastSplitLayout;
  String border = "normal";
  int currentBorderWidth = -1;
  final Rect rect;
  Rect decoRect = NOWHERE;
  Rect windowRect = NOWHERE;
  Rect geometry = NOWHERE;
  final @Nullable String name;
  int windowIconPadding = -1;
  @Nullable Integer window;
  @Nullable String windowType;
  List<I3Node> nodes = List.of();
  List<I3Node> floatingNodes = List.of();
  List<Long> focus = List.of();
  int fullscreenMode;
  boolean sticky;
  String floating = "auto_off";
  List<?> swallows = List.of();

  I3Node(long id, String type, @Nullable String name, Rect rect, String layout) {
    this.id = id;
    this.type = type;
    this.name = name;
    this.rect = rect;
    this.layout = layout;
    lastSplitLayout = layout.equals("splitv") ? "splitv" : "splith";
    orientation =
        switch (layout) {
          case "splith", "tabbed" -> "horizontal";
          case "splitv", "stacked" -> "vertical";
          default -> "none";
        };
  }

  static final class RootOrOutput extends I3Node {
    RootOrOutput(long id, String type, String name, Rect rect, String layout) {
      super(id, type, name, rect, layout);
    }
  }

  /** All but the root and the outputs name their output. */
  static class OnOutput extends I3Node {
    final String output;

    OnOutput(long id, String type, @Nullable String name, Rect rect, String layout, String output) {
      super(id, type, name, rect, layout);
      this.output = output;
    }
  }

  static final class OfWorkspace extends OnOutput {
    record Gaps(int inner, int outer, int top, int right, int bottom, int left) {}

    final int num;
    Gaps gaps = new Gaps(0, 0, 0, 0, 0, 0);

    OfWorkspace(long id, String name, Rect rect, String layout, int num, String output) {
      super(id, "workspace", name, rect, layout, output);
      this.num = num;
    }
  }

  static final class OfWindow extends OnOutput {
    final Map<String, @Nullable Object> windowProperties = new LinkedHashMap<>();
    Rect actualDecoRect = NOWHERE;
    @Nullable String titleFormat;

    OfWindow(Dock dock, String output) {
      super(dock.id().value(), "con", null, dock.rect(), "splith", output);
      window = dock.id().value();
      windowType = "dock";
      orientation = "none";
      geometry = dock.rect();
      windowRect = dock.rect().at(0, 0);
    }

    OfWindow(State state, Client client, WindowScene scene) {
      super(
          client.id().value(),
          "con",
          client.hints().title(),
          belowTabs(state, scene),
          "splith",
          I3Workspaces.isInScratchpad(state, client)
              ? "__i3"
              : state.monitorOf(client.id()).name());
      Hints hints = client.hints();
      FrameExtents own = FrameExtents.of(state, client);
      window = client.id().value();
      windowType = hints.namesType() ? EnumNames.of(hints.type()) : "unknown";
      orientation = "none";
      focused = scene.focused() && state.input().selected() == InputState.NO_SELECTION;
      urgent = client.isUrgent();
      marks = state.links().marksOf(client.id());
      sticky = client.isSticky();
      fullscreenMode =
          !client.isFullscreen()
              ? 0
              : client.option(RuleAction.SPAN_MONITORS).orElse(false) ? 2 : 1;
      floating =
          (client.isPlacedByUser() ? "user_" : "auto_") + (client.isFloating() ? "on" : "off");
      border = EnumNames.of(I3Border.of(own));
      currentBorderWidth = own.border();
      windowIconPadding =
          Titles.showsIcon(state, client) ? client.option(RuleAction.ICON_PADDING).orElse(0) : -1;
      windowRect = scene.client().at(scene.client().x() - rect.x(), scene.client().y() - rect.y());
      decoRect =
          scene.extents().titleHeight() == 0
              ? NOWHERE
              : new Rect(0, 0, rect.width(), scene.extents().titleHeight());
      actualDecoRect = decoRect;
      geometry = hints.firstGeometry();
      titleFormat = client.option(RuleAction.TITLE_FORMAT).orElse(null);
      for (WindowField field : WindowField.values()) {
        windowProperties.put(field.i3Name(), field.of(hints));
      }
      windowProperties
          .entrySet()
          .removeIf(
              field ->
                  "".equals(field.getValue())
                      && List.of("window_role", "machine").contains(field.getKey()));
      windowProperties.put("transient_for", hints.parent() == null ? null : hints.parent().value());
    }

    /** In i3 a tab's rectangle begins under the titles of its group. */
    private static Rect belowTabs(State state, WindowScene scene) {
      Rect frame = scene.frame();
      int top =
          scene.extents().titleHeight() > 0
                  && Nodes.inAnyTree(state, scene.window()).filter(Zipper::isTab).isPresent()
              ? scene.client().y()
              : frame.y();
      return new Rect(frame.x(), top, frame.width(), frame.bottom() - top);
    }
  }
}
