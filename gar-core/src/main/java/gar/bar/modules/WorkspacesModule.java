package gar.bar.modules;

import gar.api.Call;
import gar.api.Command;
import gar.api.Parameter;
import gar.api.ValueType;
import gar.api.WorkspaceKey;
import gar.bar.BarBlock;
import gar.bar.BarModule;
import gar.bar.BlockStyle;
import gar.bar.ModuleOptions;
import gar.bar.ThemeColor;
import gar.collect.Lists;
import gar.model.State;
import gar.model.Workspace;
import gar.model.WorkspaceName;
import gar.ui.Colors;
import gar.ui.Markup;
import gar.ui.Theme;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A button for each workspace of the monitor that is occupied or shown. A click goes there, and the
 * wheel steps.
 */
public final class WorkspacesModule implements BarModule {
  private static final ThemeColor RAISED = theme -> theme.shade(0.12);

  /** The usual red is too light for white text. */
  private static final ThemeColor ALERT =
      theme -> theme.urgent() == Theme.PLAIN.urgent() ? 0xFFC0392B : theme.urgent();

  private final BlockStyle focused;
  private final BlockStyle visible;
  private final BlockStyle unfocused;
  private final BlockStyle urgent;
  private final boolean stripsNumbers;
  private final boolean showsEmpty;
  private final Map<String, String> labels = new HashMap<>();

  public WorkspacesModule(ModuleOptions options) {
    focused =
        BlockStyle.read(options.table("focused"))
            .over(
                BlockStyle.colors(null, RAISED)
                    .underlined(BlockStyle.Edge.underline(Theme::accent, 2)));
    visible = BlockStyle.read(options.table("visible")).over(BlockStyle.colors(null, RAISED));
    unfocused =
        BlockStyle.read(options.table("unfocused")).over(BlockStyle.colors(Theme::muted, null));
    urgent =
        BlockStyle.read(options.table("urgent"))
            .over(BlockStyle.colors(theme -> Colors.textOn(ALERT.in(theme)), ALERT));
    stripsNumbers = options.get("strip_numbers", ValueType.BOOLEAN, false);
    showsEmpty = options.get("show_empty", ValueType.BOOLEAN, false);
    ModuleOptions given = options.table("labels");
    given
        .keys()
        .forEach(
            key ->
                given
                    .find(key, ValueType.exactText(200))
                    .ifPresent(label -> labels.put(key, label)));
  }

  @Override
  public List<BarBlock> blocks(Context context) {
    return Lists.map(listed(context), workspace -> button(context.state(), workspace));
  }

  @Override
  public List<Call> click(Context context, BarBlock block, int button) {
    List<Workspace> listed = listed(context);
    int index =
        switch (button) {
          case LEFT_BUTTON -> Lists.map(listed, Workspace::name).indexOf(block.name());
          case WHEEL_UP, WHEEL_DOWN ->
              Lists.map(listed, context.state()::isShown).indexOf(true)
                  + (button == WHEEL_UP ? -1 : 1);
          default -> -1;
        };
    if (index < 0 || index >= listed.size()) {
      return List.of();
    }
    // The monitor comes first, so that no setting brings the workspace to another, or goes back
    // from it.
    Call toMonitor =
        Call.to(Command.FOCUS_MONITOR).with(Parameter.TARGET, context.monitor().name());
    return context.state().isShown(listed.get(index))
        ? List.of(toMonitor)
        : List.of(
            toMonitor,
            Call.to(Command.WORKSPACE)
                .with(Parameter.NUMBER, new WorkspaceKey.Named(listed.get(index).name())));
  }

  @Override
  public Fit fit() {
    return Fit.SCROLL;
  }

  @Override
  public List<String> fonts() {
    return Stream.of(focused, visible, unfocused, urgent)
        .map(BlockStyle::font)
        .filter(Objects::nonNull)
        .toList();
  }

  private List<Workspace> listed(Context context) {
    return Lists.filter(
        context.state().workspacesOn(context.monitor()),
        each -> showsEmpty || each.isOccupied() || context.state().isShown(each));
  }

  private BarBlock button(State state, Workspace workspace) {
    BlockStyle style =
        workspace.isUrgent()
            ? urgent
            : state.isCurrent(workspace) ? focused : state.isShown(workspace) ? visible : unfocused;
    if (style == unfocused && !workspace.isOccupied()) {
      style = BlockStyle.colors(theme -> theme.shade(0.35), null).over(style);
    }
    String name = workspace.name();
    String stripped = stripsNumbers ? name.replaceFirst("^\\d+:? *", "") : "";
    String text =
        labels.getOrDefault(
            name,
            labels.getOrDefault(
                Integer.toString(WorkspaceName.numberIn(name)),
                stripped.isEmpty() ? name : stripped));
    return BarBlock.of(text, style.forName(text))
        .spaced(
            state.isShown(workspace) || Markup.isIn(text) ? text : abbreviated(text),
            BarBlock.Spacing.USUAL)
        .named(name, "");
  }

  /** Gives a name's number, or else its first letters. */
  private static String abbreviated(String name) {
    int number = WorkspaceName.numberIn(name);
    if (number != WorkspaceName.NO_NUMBER) {
      return Integer.toString(number);
    }
    return name.codePointCount(0, name.length()) <= 4
        ? name
        : name.substring(0, name.offsetByCodePoints(0, 3)) + "…";
  }
}
