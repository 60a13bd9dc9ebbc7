package gar.bar.modules;

import gar.api.Call;
import gar.api.Command;
import gar.api.Parameter;
import gar.api.ValueType;
import gar.bar.BarBlock;
import gar.bar.BarModule;
import gar.bar.BlockStyle;
import gar.bar.ModuleOptions;
import gar.model.Client;
import gar.model.HiddenWindows;
import gar.model.State;
import gar.model.WindowState;
import gar.model.Workspace;
import gar.ui.Theme;
import java.util.List;

/** The windows of the workspace with their icons, from the oldest. A click focuses one. */
final class TasksModule implements BarModule {
  private static final BarBlock.Spacing AT_THE_LEFT =
      new BarBlock.Spacing(0, "", 0, false, 0, false);

  private final int maxLength;
  private final BlockStyle focused;
  private final BlockStyle unfocused;
  private final BlockStyle minimized;
  private final BlockStyle urgent;

  TasksModule(ModuleOptions options) {
    maxLength = options.get("max_length", ValueType.integer(1, 10_000), 30);
    focused =
        BlockStyle.read(options.table("focused"))
            .over(BlockStyle.colors(null, theme -> theme.shade(0.12)));
    unfocused =
        BlockStyle.read(options.table("unfocused")).over(BlockStyle.colors(Theme::muted, null));
    minimized =
        BlockStyle.read(options.table("minimized"))
            .over(BlockStyle.colors(theme -> theme.shade(0.4), null));
    urgent = BlockStyle.read(options.table("urgent")).over(BlockStyle.colors(Theme::urgent, null));
  }

  @Override
  public List<BarBlock> blocks(Context context) {
    State state = context.state();
    Workspace shown = context.shown();
    return state.byAge().stream()
        .flatMap(id -> shown.find(id).stream())
        .filter(
            client ->
                (client.canFocus() || HiddenWindows.isMinimized(state, client))
                    && !client.is(WindowState.SKIP_TASKBAR))
        .map(client -> block(state, client))
        .toList();
  }

  @Override
  public List<Call> click(Context context, BarBlock block, int button) {
    return button == LEFT_BUTTON
        ? List.of(Call.to(Command.FOCUS_WINDOW).with(Parameter.ID, Integer.valueOf(block.name())))
        : List.of();
  }

  @Override
  public Fit fit() {
    return Fit.SHRINK;
  }

  private BarBlock block(State state, Client client) {
    BlockStyle style =
        client.isUrgent()
            ? urgent
            : client.isHidden() ? minimized : state.hasFocus(client.id()) ? focused : unfocused;
    String text =
        WindowTitleModule.cut(
            client.hints().title().isEmpty() ? client.hints().className() : client.hints().title(),
            maxLength);
    return BarBlock.of(text, BlockStyle.NO_MARKUP.over(style))
        .spaced(text, AT_THE_LEFT)
        .withIcon(client.hints().icon())
        .named(client.id().toString(), "");
  }
}
