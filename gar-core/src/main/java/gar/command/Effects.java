package gar.command;

import gar.api.NextPrev;
import gar.api.Program;
import gar.api.Reply;
import gar.config.Binding;
import gar.model.I3Places;
import gar.model.SavedLayout;
import gar.model.WorkspaceRef;
import gar.tree.WindowId;
import gar.ui.views.Notice;
import gar.view.Queries;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What commands need from outside the state. Any method may throw a {@link CommandException}. */
public interface Effects {
  /** Asks a window to close, or with {@code force} disconnects its program. */
  void close(WindowId window, boolean force);

  /**
   * Starts a program whose windows belong on a workspace; with {@code once}, only if it has not run
   * in this X session.
   */
  void exec(Program program, boolean once, WorkspaceRef where);

  void saveLayout(String name, SavedLayout layout);

  SavedLayout loadLayout(String name);

  List<I3Places> readI3Layout(String file);

  List<Binding> bindings();

  void showBindings();

  Finder finder();

  /** Shows a notice, in the place of the last one with the same {@code id}. */
  void showNotice(Notice notice, double seconds, Optional<String> id);

  /** Has a module of the bar, or all of them, worked out again. */
  void refreshBar(Optional<String> module);

  void stepKeyboardLayout(NextPrev step);

  LoginEffects login();

  /** The bars that show. Their text is measured when the reply is read. */
  Reply bars();

  List<String> notices();

  Reply surfaces();

  /** Runs Lua, and returns its plain value. */
  @Nullable Object eval(String code);

  /** Loads the config again, and returns its warnings. */
  List<String> reload();

  /** Runs i3's commands, and returns a result for each. */
  List<Object> runI3(String commands);

  void exit(boolean restart);

  Queries.Stats stats();
}
