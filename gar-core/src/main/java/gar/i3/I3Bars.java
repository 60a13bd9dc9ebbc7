package gar.i3;

import gar.api.CommandException;
import gar.api.Reply;
import gar.collect.Lists;
import gar.config.I3Bar;
import gar.ipc.server.I3Event;
import java.util.List;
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

  /** Says whether gar's own bar is hidden after such a change, if the change is about that bar. */
  public Optional<Boolean> hidesOwnBar(String id, String field, String value, boolean isHidden) {
    boolean isMeant =
        id.isEmpty() || Lists.any(bars, bar -> bar.id().equals(id) && bar.drawnByGar());
    return isMeant && field.equals("mode")
        ? Optional.of(value.equals("toggle") ? !isHidden : !value.equals("dock"))
        : Optional.empty();
  }

  private void announce(I3Bar bar) {
    publish.accept(I3Event.BARCONFIG_UPDATE, Reply.of(bar.fields()));
  }
}
