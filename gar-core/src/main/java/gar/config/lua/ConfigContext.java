package gar.config.lua;

import gar.command.ActionRunner;
import gar.os.Shell;
import gar.os.TaskQueue;
import java.util.function.Consumer;

/**
 * What a Lua config acts on.
 *
 * @param print takes the lines that Lua prints
 */
public record ConfigContext(
    ActionRunner runner, TaskQueue taskQueue, Shell shell, Consumer<String> print) {}
