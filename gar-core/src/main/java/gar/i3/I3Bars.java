package gar.i3;

import gar.api.CommandException;
import gar.api.Reply;
import gar.api.Setting;
import gar.collect.Lists;
import gar.config.I3Bar;
import gar.ipc.server.I3Event;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * The config's {@code bar} blocks, with what the {@code bar} command has changed since they were
 * loaded.
 */
public final class I3Bars {
  private final BiConsumer<I3Event, Reply> publish;
  private List<I3Bar> bars = List.of();

  public I3Bars(BiConsumer<I3Event, Reply> publish) {
    this.publish = publish;
  }

  public List<I3Bar> all() {
    return bars;
  }

  public void load(List<I3Bar> loaded) {
    bars = loaded;
    loaded.forEach(this::announce);
  }

  /**
   * Sets the {@code mode} or {@code hidden_state} of the bar with an id, or of all bars if the id
   * is empty.
   */
  public void change(String id, String field, String value) {
    if (!id.isEmpty() && !Lists.any(bars, bar -> bar.id().equals(id))) {
      throw new CommandException("No bar has the id " + id);
    }
    bars =
        Lists.map(
            bars,
            bar -> {
              String toggled =
                  "hide".equals(bar.fields().get(field))
                      ? field.equals("mode") ? "dock" : "show"
                      : "hide";
              I3Bar changed =
                  id.isEmpty() || bar.id().equals(id)
                      ? bar.with(field, value.equals("toggle") ? toggled : value)
                      : bar;
              if (!changed.equals(bar)) {
                announce(changed);
              }
              return changed;
            });
  }

  /**
   * Gives the settings of gar's own bar after such a change, or none if the change is about another
   * bar.
   */
  public Map<Setting<?>, Object> ownBarAfter(
      String id, String field, String value, boolean isHidden) {
    Optional<I3Bar> own = Lists.first(bars, I3Bar::drawnByGar);
    if (own.isPresent() || !id.isEmpty() || !field.equals("mode")) {
      return own.filter(bar -> id.isEmpty() || bar.id().equals(id))
          .map(I3Bar::visibility)
          .orElse(Map.of());
    }
    // The bar is from a Lua config, and has no block.
    return new I3Bar(
            Map.of(field, value.equals("toggle") ? isHidden ? "dock" : "hide" : value), true)
        .visibility();
  }

  private void announce(I3Bar bar) {
    publish.accept(I3Event.BARCONFIG_UPDATE, Reply.of(bar.fields()));
  }
}
