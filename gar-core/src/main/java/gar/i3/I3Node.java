package gar.i3;

import gar.api.EnumNames;
import gar.layout.FrameExtents;
import gar.model.Client;
import gar.model.Hints;
import gar.model.InputState;
import gar.model.Rect;
import gar.model.State;
import gar.scene.WindowScene;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A container in i3's tree, with every field that i3 gives every container. */
class I3Node {
  static final Rect NOWHERE = new Rect(0, 0, 0, 0);

  final long id;
  final String type;
  String orientation;
  String scratchpadState = "none";
  @Nullable Double percent;
  boolean urgent;
  List<String> marks = List.of();
  boolean focused;
  final String layout;
  final String workspaceLayout = "default";
  final String lastSplitLayout;
  String border = "normal";
  int currentBorderWidth = -1;
  final Rect rect;
  final Rect decoRect = NOWHERE;
  Rect windowRect = NOWHERE;
  Rect geometry = NOWHERE;
  final @Nullable String name;
  final int windowIconPadding = -1;
  @Nullable Integer window;
  @Nullable String windowType;
  List<I3Node> nodes = List.of();
  List<I3Node> floatingNodes = List.of();
  List<Long> focus = List.of();
  int fullscreenMode;
  boolean sticky;
  String floating = "auto_off";
  final List<Object> swallows = List.of();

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

  static final class OfWorkspace extends I3Node {
    final int num;
    final String output;

    OfWorkspace(long id, String name, Rect rect, String layout, int num, String output) {
      super(id, "workspace", name, rect, layout);
      this.num = num;
      this.output = output;
    }
  }

  static final class OfWindow extends I3Node {
    record Properties(
        String className,
        String instance,
        String windowRole,
        String title,
        @Nullable Integer transientFor) {}

    final String output;
    final Properties windowProperties;

    OfWindow(State state, Client client, WindowScene scene) {
      super(client.id().value(), "con", client.hints().title(), scene.frame(), "splith");
      Hints hints = client.hints();
      FrameExtents extents = scene.extents();
      window = client.id().value();
      windowType = EnumNames.of(hints.type());
      orientation = "none";
      focused = scene.focused() && state.input().selected() == InputState.NO_SELECTION;
      urgent = client.isUrgent();
      marks = state.links().marksOf(client.id());
      sticky = client.isSticky();
      fullscreenMode = client.isFullscreen() ? 1 : 0;
      floating = client.isFloating() ? "user_on" : "auto_off";
      border = extents.titleHeight() > 0 ? "normal" : extents.border() > 0 ? "pixel" : "none";
      currentBorderWidth = extents.border();
      windowRect = scene.client().at(extents.border(), extents.border() + extents.titleHeight());
      geometry = scene.client().at(0, 0);
      output = state.monitorOf(client.id()).name();
      windowProperties =
          new Properties(
              hints.className(),
              hints.instance(),
              hints.role(),
              hints.title(),
              hints.parent() == null ? null : hints.parent().value());
    }
  }
}
