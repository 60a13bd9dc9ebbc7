package gar.launch;

import java.util.List;

/**
 * What starting programs needs to know of this run of the X server. For the event loop's thread.
 */
public interface Login {
  /** Gives a name that no other run of an X server has. */
  String token();

  /** Says whether no gar has run on this server before. */
  boolean isFirst();

  /** Notes that a command is started, and says whether that is new in this login. */
  boolean noteStarted(String command);

  /** Takes back {@link #noteStarted}, for a command that could not be run. */
  void forgetStarted(String command);

  /** Lists all that {@link #noteStarted} has noted. */
  List<String> started();

  boolean hasCompositor();
}
