package gar.model;

import static org.assertj.core.api.Assertions.assertThat;

import gar.api.Direction;
import gar.fixtures.TestHints;
import gar.fixtures.TestState;
import gar.geometry.SizeHints;
import gar.tree.WindowId;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ClientTest {
  private final TestState gar = new TestState();

  private static List<String> reasons(TestHints hints, WindowState... states) {
    Client client = Client.of(new WindowId(1), hints.build(), RuleEffects.NONE, WindowStates.NONE);
    for (WindowState state : states) {
      client = client.with(state, true);
    }
    return client.reasonsToFloat();
  }

  @Test
  void eachHintThatMakesAWindowFloatIsNamed() {
    SizeHints.Span fixed = new SizeHints.Span(9, 9, 0, 0);
    assertThat(reasons(new TestHints().qtFrameless(true))).isEmpty();
    assertThat(reasons(new TestHints(), WindowState.ABOVE)).isEmpty();
    assertThat(
            reasons(
                new TestHints()
                    .type(WindowType.SPLASH)
                    .parent(2)
                    .size(new SizeHints(fixed, fixed, 0, 0, 1))
                    .qtFrameless(true)
                    .struts(List.of(new Dock.Strut(Direction.UP, 1, 0, 0))),
                WindowState.MODAL,
                WindowState.ABOVE,
                WindowState.STICKY))
        .containsExactly(
            "its type is splash",
            "it is transient for window 2",
            "it is modal",
            "its minimum size is its maximum",
            "it is a Qt popup that keeps above",
            "it is sticky",
            "it has a strut");
  }

  @Test
  void dialogIsKnownByItsTypeItsParentOrItsFixedSize() {
    SizeHints.Span fixed = new SizeHints.Span(9, 9, 0, 0);
    assertThat(
            Stream.of(
                    new TestHints(),
                    new TestHints().type(WindowType.MENU),
                    new TestHints().parent(2),
                    new TestHints().size(new SizeHints(fixed, fixed, 0, 0, 1)))
                .map(hints -> hints.build().isDialog()))
        .containsExactly(false, true, true, true);
  }

  @Test
  void tooltipNeverHasTheFocus() {
    assertThat(
            gar.open(1)
                .open(2, new TestHints().type(WindowType.TOOLTIP))
                .open(3, new TestHints().type(WindowType.NOTIFICATION))
                .focus())
        .isEqualTo(1);
  }
}
