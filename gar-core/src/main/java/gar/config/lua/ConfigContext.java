package gar.config.lua;

import gar.bar.BarBlock;
import gar.command.ActionRunner;
import gar.i3.command.I3Context;
import gar.os.Shell;
import gar.os.TaskQueue;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What a Lua config acts on.
 *
 * @param print takes the lines that Lua prints
 * @param barText takes the name of a module of the bar, and the blocks that its function gave
 * @param resources gives the value of an X resource
 */
public record ConfigContext(
    ActionRunner runner,
    I3Context i3,
    TaskQueue taskQueue,
    Shell shell,
    Storage storage,
    Consumer<String> print,
    BiConsumer<String, List<BarBlock>> barText,
    Function<String, Optional<String>> resources) {
  /** Where {@code gar.state} outlasts the config. Each char of its text is one byte. */
  public record Storage(Supplier<String> read, Consumer<String> write) {
    /** For a config that is only checked. */
    public static final Storage NONE = new Storage(() -> "", text -> {});
  }
}
