package gar.command;

import gar.api.CommandException;
import gar.api.Reply;
import gar.config.Binding;
import gar.config.BoundAction;
import gar.model.SavedLayout;
import gar.tree.WindowId;
import gar.view.Queries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Notes what commands do outside the state, and keeps saved layouts in memory. */
public final class TestEffects implements Effects {
  public final List<String> done = new ArrayList<>();
  private final Map<String, SavedLayout> layouts = new HashMap<>();

  @Override
  public void close(WindowId window, boolean force) {
    done.add((force ? "force_close " : "close ") + window);
  }

  @Override
  public void exec(String command, boolean once) {
    done.add((once ? "exec_once " : "exec ") + command);
  }

  @Override
  public void saveLayout(String name, SavedLayout layout) {
    layouts.put(name, layout);
  }

  @Override
  public SavedLayout loadLayout(String name) {
    return Optional.ofNullable(layouts.get(name))
        .orElseThrow(() -> CommandException.notAmong("layout", name, layouts.keySet()));
  }

  @Override
  public List<Binding> bindings() {
    BoundAction nothing = new BoundAction.Calls(List.of(), "test");
    return List.of(
        new Binding(
            List.of(Binding.Key.parse("a")), "resize", false, false, null, "", "test", nothing));
  }

  @Override
  public void showBindings() {
    done.add("show_bindings");
  }

  @Override
  public Object eval(String code) {
    return code;
  }

  @Override
  public List<String> reload() {
    done.add("reload");
    return List.of();
  }

  @Override
  public void exit(boolean restart) {
    done.add(restart ? "restart" : "exit");
  }

  @Override
  public Queries.Stats stats() {
    return new Queries.Stats(0, 0, 0);
  }

  @Override
  public void showNotice(String text, double seconds) {
    done.add("notify " + text);
  }

  @Override
  public void askToExit() {
    done.add("exit_prompt");
  }

  @Override
  public Reply bars() {
    return List::of;
  }

  @Override
  public List<String> notices() {
    return List.of();
  }

  @Override
  public List<Object> runI3(String commands) {
    done.add("i3 " + commands);
    return List.of();
  }
}
