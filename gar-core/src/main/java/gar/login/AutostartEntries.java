package gar.login;

import gar.api.CommandException;
import gar.api.Setting;
import gar.collect.Lists;
import gar.command.Store;
import gar.launch.Applications;
import gar.launch.Launches;
import gar.launch.ProgramSpawner;
import gar.launch.WatchedPrograms;
import gar.xdg.Desktop;
import gar.xdg.DesktopEntries;
import gar.xdg.DesktopEntry;
import java.util.List;

/** Starts the autostart entries, once a login. */
public record AutostartEntries(
    Store store, Applications applications, ProgramSpawner spawner, WatchedPrograms programs) {
  private static final String NOTE = "#autostart entries";

  /**
   * Starts the entries if the settings ask for that and it is still to be done, and runs {@code
   * then} in any case.
   */
  public void start(Runnable then) {
    if (!store.state().get(Setting.XDG_AUTOSTART) || !programs.login().noteStarted(NOTE)) {
      then.run();
      return;
    }
    spawner.beforeFurtherPrograms(
        () -> {
          List<DesktopEntry> entries =
              DesktopEntries.autostart(Desktop.of(programs.shell()::variable));
          programs
              .loop()
              .execute(
                  () -> {
                    spawner.startingAs(
                        Launches.Cause.AUTOSTART,
                        () ->
                            Lists.filter(entries, entry -> !isGarsOwn(entry)).forEach(this::start));
                    then.run();
                  });
        });
  }

  /**
   * Debian's picom has an entry, which would race the picom that gar starts with the config's
   * effects.
   */
  private boolean isGarsOwn(DesktopEntry entry) {
    return entry.main().words().get(0).replaceFirst(".*/", "").equals("picom")
        && !store.state().get(Setting.COMPOSITOR).equals("none");
  }

  private void start(DesktopEntry entry) {
    try {
      spawner.start(
          applications.programOf(entry, entry.main()), true, store.state().current().ref());
    } catch (CommandException failure) {
      programs
          .problems()
          .show("An autostart entry was not started", entry.id() + ": " + failure.reason());
    }
  }
}
