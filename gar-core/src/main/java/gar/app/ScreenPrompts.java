package gar.app;

import gar.api.CommandException;
import gar.display.Display;
import gar.display.ui.Popups;
import gar.login.Prompts;
import gar.tree.WindowId;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Puts the login's questions on the screen. */
record ScreenPrompts(Display display, Popups popups) implements Prompts {
  @Override
  public void confirm(String question, Runnable yes, Runnable no) {
    display.confirm(question, yes, no);
  }

  @Override
  public Runnable ask(String question, String details, String yesLabel, Runnable yes, Runnable no) {
    popups.question().ask(question, details, yesLabel, yes, no);
    return popups.question()::hide;
  }

  @Override
  public void choose(String prompt, Map<String, Runnable> choices) {
    display
        .finder()
        .pick(
            List.copyOf(choices.keySet()),
            Optional.of(prompt),
            chosen -> {
              try {
                chosen.map(choices::get).ifPresent(Runnable::run);
              } catch (CommandException failure) {
                popups.notices().error(chosen.orElseThrow(), failure.reason());
              }
            });
  }

  @Override
  public boolean canBeAsked(WindowId window) {
    return display.closeRequests().canBeAsked(window);
  }

  @Override
  public void askToClose(WindowId window) {
    display.closeRequests().ask(window);
  }
}
