package gar.login;

import gar.tree.WindowId;
import java.util.Map;

/** How the login speaks with the user and the windows. For the event loop's thread. */
public interface Prompts {
  /** How long a notice shows that tells the user what to do. */
  long ADVICE_MILLIS = 8000;

  /** Asks a question that the next key answers: Return or y agrees. */
  void confirm(String question, Runnable yes, Runnable no);

  /**
   * Shows a question with two buttons, and leaves the keyboard to the windows. Escape is a no.
   * Returns what takes the question down.
   */
  Runnable ask(String question, String details, String yesLabel, Runnable yes, Runnable no);

  /** Shows a notice for a while. */
  void tell(String text, long millis);

  /** Focuses a window, wherever it is. */
  void goTo(WindowId window);

  /** Offers a list, and runs what is chosen. */
  void choose(String prompt, Map<String, Runnable> choices);

  /** Says whether a window can be asked to close. */
  boolean canBeAsked(WindowId window);

  /** Asks a window to close, and never disconnects its program. */
  void askToClose(WindowId window);
}
