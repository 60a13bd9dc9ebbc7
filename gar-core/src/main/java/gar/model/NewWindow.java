package gar.model;

import gar.geometry.Rect;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A window that asks to be shown, and all that is known of it.
 *
 * @param client with the states that it asks to start with
 * @param asked where it has put itself
 * @param positioned whether it means that position
 * @param desktop the index of the workspace that it asks for
 * @param startedOn the workspace where gar started its program
 * @param ancestors its process and that one's parents, nearest first, if a terminal may swallow it
 */
public record NewWindow(
    Client client,
    Rect asked,
    boolean positioned,
    OptionalInt desktop,
    @Nullable WorkspaceRef startedOn,
    Origin origin,
    List<Integer> ancestors) {
  public NewWindow withRules(RuleEffects rules) {
    return new NewWindow(
        client.withRules(rules), asked, positioned, desktop, startedOn, origin, ancestors);
  }

  /** How a window comes. */
  public enum Origin {
    /** It has just opened. */
    NEW,
    /** It has just opened, from a program that the user has just started through gar. */
    STARTED_BY_USER,
    /** It has just opened, and does not want the focus. */
    QUIET,
    /** It was on the screen before gar was. */
    ADOPTED
  }
}
