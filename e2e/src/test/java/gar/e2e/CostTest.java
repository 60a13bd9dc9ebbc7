package gar.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gar.x11.protocol.Window;
import gar.x11.protocol.WindowRequests.DestroyWindow;
import gar.x11.protocol.WindowRequests.MapWindow;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Counts what each action asks of the X server, so that a regression shows without any timing. */
class CostTest extends E2eTest {
  /** What gar sent for an action. */
  private record Cost(long requests, long roundTrips) {}

  private Cost counters() {
    ipc.call("get_version"); // Its reply comes once all before it is drawn.
    JsonNode stats = ipc.call("get_stats");
    return new Cost(stats.get("x_requests").asLong(), stats.get("x_round_trips").asLong());
  }

  private Cost costOf(Runnable action) {
    sync();
    Cost before = counters();
    whileStopped(action);
    Cost after = counters();
    return new Cost(after.requests - before.requests, after.roundTrips - before.roundTrips);
  }

  @Test
  void workFollowsWhatChangedAndWindowsCostOneRoundTrip() {
    start("gar.unbind('Super_L') gar.set('window_pictures', false)");
    Runnable openOne = () -> app.x.send(new MapWindow(app.create("App")));
    Cost hundred = costOf(() -> IntStream.range(0, 100).forEach(i -> openOne.run()));
    assertThat(hundred.roundTrips).isEqualTo(1);
    assertThat(hundred.requests).isLessThanOrEqualTo(100 * 50);

    assertWithin(costOf(openOne), 55, 1);
    Window newest = app.focus();
    assertWithin(costOf(() -> user.type("super+h")), 12, 0);
    assertWithin(costOf(() -> app.setText(newest, "_NET_WM_NAME", "new")), 1, 1);
    assertWithin(costOf(() -> app.x.send(new DestroyWindow(newest))), 8, 0);

    user.press("super+2");
    IntStream.range(0, 4).forEach(i -> open());
    user.press("super+3");
    assertWithin(costOf(() -> user.type("super+2")), 20, 0);
  }

  @Test
  void watchingForATapOnSuperCostsNoRoundTrip() {
    start();
    assertWithin(costOf(() -> user.type("super+h")), 8, 0);
  }

  private static void assertWithin(Cost cost, int requests, int roundTrips) {
    assertThat(cost.roundTrips).as("round trips").isEqualTo(roundTrips);
    assertThat(cost.requests).as("requests").isBetween(1L, (long) requests);
  }

  @Test
  void changeOfModeSendsAtMostOneRequestForEachDefaultKey() {
    start();

    long before = run("get_stats").get("x_requests").asLong();
    run("mode", "name", "resize");
    run("mode", "name", "default");
    assertThat(run("get_stats").get("x_requests").asLong() - before).isLessThan(160);
  }
}
