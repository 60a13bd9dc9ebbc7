package gar.model;

import gar.api.Program;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The programs that were open, and where their windows were.
 *
 * @param desks the workspaces that had windows or were in sight, the last visited first
 */
public record SavedSession(List<Desk> desks, List<Start> starts) {
  /**
   * A workspace.
   *
   * @param tiles null if it had none
   */
  public record Desk(
      String name, boolean isShown, @Nullable SavedLayout tiles, List<Place> windows) {}

  /** A window, with the rule actions that put another of its kind where it was. */
  public record Place(String className, String instance, ActionValues actions) {}

  /**
   * A process to start again, and the class of its windows. A desktop entry is known by its id
   * alone, and is read when it is started.
   */
  public record Start(Program program, String className) {}
}
