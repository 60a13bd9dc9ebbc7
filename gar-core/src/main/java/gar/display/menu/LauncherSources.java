package gar.display.menu;

import gar.config.Binding;
import gar.launch.Applications;
import gar.launch.LauncherHistory;
import gar.launch.ProgramSpawner;
import java.util.List;
import java.util.function.Supplier;

/** Where the launcher gets its lines, and how it starts programs. */
public record LauncherSources(
    Applications applications,
    LauncherHistory history,
    Supplier<List<Binding>> bindings,
    ProgramSpawner spawner) {}
