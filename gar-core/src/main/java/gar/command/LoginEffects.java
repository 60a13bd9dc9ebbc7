package gar.command;

import gar.api.OutputArrangement;
import gar.api.PowerAction;
import java.util.Optional;

/**
 * What commands do to the login and the machine. Any method may throw a {@link CommandException}.
 */
public interface LoginEffects {
  void askToLogOut();

  void logOut();

  /** Carries out an action, or with none lets the user choose. */
  void power(Optional<PowerAction> action);

  void lock();

  void saveSession();

  void restoreSession();

  /** Arranges the outputs in one way, or with none lets the user choose. */
  void arrangeOutputs(Optional<OutputArrangement> how);
}
