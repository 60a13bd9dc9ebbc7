package gar.i3;

import gar.api.CommandException;
import gar.api.Reply;
import gar.collect.Lists;
import gar.ipc.server.I3Event;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * The config's {@code bar} blocks, with what the {@code bar} command has changed since they were
 * loaded.
 */
public final class I3Bars {
  /** Marks the block that gar's own bar stands for. */
  public static final String OWN = "drawn_by_gar";

  private final BiConsumer<I3Event, Reply> publish;
  private List<Map<String, Object>> bars = List.of();

  public I3Bars(BiConsumer<I3Event, Reply> publish) {
    this.publish = publish;
  }

  /** As the socket gives them. */
  public List<Map<String, Object>> all() {
    return Lists.map(bars, I3Bars::forI3bar);
  }

  public void load(List<Map<String, Object>> loaded) {
    bars = loaded;
    loaded.forEach(bar -> publish.accept(I3Event.BARCONFIG_UPDATE, Reply.of(forI3bar(bar))));
  }

  /** Sets the {@code mode} or {@code hidden_state} of the bar with an id, or with none of all. */
  public void change(String id, String field, String value) {
    if (!id.isEmpty() && bars.stream().noneMatch(bar -> id.equals(bar.get("id")))) {
      throw new CommandException("No bar has the id " + id);
    }
    bars =
        Lists.map(
            bars,
            bar -> {
              String other =
                  "hide".equals(bar.get(field)) ? field.equals("mode") ? "dock" : "show" : "hide";
              Map<String, Object> changed = new LinkedHashMap<>(bar);
              changed.put(field, value.equals("toggle") ? other : value);
              if (changed.equals(bar) || !(id.isEmpty() || id.equals(bar.get("id")))) {
                return bar;
              }
              publish.accept(I3Event.BARCONFIG_UPDATE, Reply.of(forI3bar(changed)));
              return changed;
            });
  }

  /** Whether gar's own bar is hidden after that change, if it is about that bar. */
  public Optional<Boolean> hidesOwnBar(String id, String field, String value, boolean isHidden) {
    boolean isMeant =
        id.isEmpty()
            || bars.stream().anyMatch(bar -> id.equals(bar.get("id")) && bar.containsKey(OWN));
    return isMeant && field.equals("mode")
        ? Optional.of(value.equals("toggle") ? !isHidden : !value.equals("dock"))
        : Optional.empty();
  }

  /** i3bar ends at a field that it does not know. */
  private static Map<String, Object> forI3bar(Map<String, Object> bar) {
    Map<String, Object> fields = new LinkedHashMap<>(bar);
    fields.keySet().removeAll(List.of(OWN, "i3bar_command"));
    return fields;
  }
}
