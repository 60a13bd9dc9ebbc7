package gar.command;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Call;
import gar.api.CommandException;
import gar.geometry.Point;
import gar.ipc.Json;
import gar.model.Client;
import gar.model.Monitor;
import gar.model.NewWindow;
import gar.model.State;
import gar.model.WindowState;
import gar.model.WindowType;
import gar.ops.drag.Drag;
import gar.tree.WindowId;
import java.util.List;
import java.util.Map;

/**
 * Something that a user or an application does. A law takes a list of these, which shrinks when it
 * fails.
 */
public interface Step {
  void applyTo(TestState gar);

  /** Whether an application takes this step by itself. */
  default boolean isByAnApplication() {
    return this instanceof Open
        || (this instanceof Dispatch step && !(step.action instanceof Change.WindowClicked));
  }

  /** Takes the step. It may be refused, as when it names a window that is not open. */
  default void tryOn(TestState gar) {
    try {
      applyTo(gar);
    } catch (CommandException refused) {
      assertThat(refused.reason())
          .matches(
              "Unknown .*|.* has no tiles to save|No window .*|subscribe is .*|A container cannot .*|There is a workspace .*|.* holds for all workspaces.*|workspaces must be .*");
    }
  }

  record Run(Call call) implements Step {
    @Override
    public void applyTo(TestState gar) {
      Json.write(gar.store.dispatch(call).get());
    }

    @Override
    public String toString() {
      return call.toString();
    }
  }

  enum Kind {
    NORMAL,
    DIALOG,
    MODAL,
    NO_INPUT,
    FULLSCREEN,
    SENT_BY_RULE,
    TERMINAL,
    STARTED_FROM_TERMINAL
  }

  /** The {@code other} window is a dialog's parent, or the terminal. */
  record Open(int window, Kind kind, int other) implements Step {
    @Override
    public void applyTo(TestState gar) {
      if (gar.state().find(new WindowId(window)).isEmpty()) {
        switch (kind) {
          case NORMAL -> gar.open(window);
          case DIALOG -> gar.dialog(window, other == window ? 0 : other);
          case MODAL -> gar.modal(window, other == window ? 0 : other);
          case NO_INPUT -> gar.noInput(window);
          case FULLSCREEN ->
              gar.open(
                  window,
                  TestState.hints(window, WindowType.NORMAL, 0),
                  Map.of(),
                  NewWindow.Origin.NEW,
                  WindowState.FULLSCREEN);
          case SENT_BY_RULE -> gar.open(window, Map.of("workspace", 1 + other % 2));
          case TERMINAL -> gar.open(window, Map.of("swallow", true));
          case STARTED_FROM_TERMINAL -> gar.startFrom(other, window);
        }
      }
    }
  }

  record Plug(List<Monitor> monitors) implements Step {
    @Override
    public void applyTo(TestState gar) {
      gar.plug(monitors.toArray(Monitor[]::new));
    }
  }

  record Dispatch(Change action) implements Step {
    @Override
    public void applyTo(TestState gar) {
      if (!(action instanceof Change.DesktopRequested request)
          || gar.state().workspaceList().find(request.workspace()) != null) {
        gar.dispatch(action);
      }
    }
  }

  record DragTo(int window, boolean resize, Point end) implements Step {
    @Override
    public void applyTo(TestState gar) {
      State start = gar.state();
      Client client = start.client(new WindowId(window));
      Point from = gar.frame(window).centre();
      (resize ? Drag.resizeNearest(start, client, from) : Drag.move(start, client, from))
          .ifPresent(drag -> gar.dispatch(new Change.DragDropped(drag, start, end)));
    }
  }
}
