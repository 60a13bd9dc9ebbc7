package gar.app;

import gar.api.Call;
import gar.api.Command;
import gar.api.CommandException;
import gar.api.Parameter;
import gar.display.Display;
import gar.display.ui.Popups;
import gar.login.Prompts;
import gar.tree.WindowId;
import gar.ui.views.Notice;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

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
  public void tell(String text, long millis) {
    popups
        .notices()
        .show(
            new Notice("", text, false, OptionalInt.empty()),
            millis / 1000.0,
            Optional.of("login"));
  }

  @Override
  public void goTo(WindowId window) {
    popups.stage().store.dispatch(Call.to(Command.FOCUS_WINDOW).with(Parameter.ID, window.value()));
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
