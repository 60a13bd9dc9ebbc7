package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Loading a library takes long enough to be felt, so it must happen where nobody waits. */
class LibraryLoadingTest extends E2eTest {
  @BeforeEach
  void startWithClassLog() {
    session.environment.put(
        "GAR_JAVA_OPTIONS", "-Xlog:class+load,class+init:file=" + session.home + "/classes:tid");
    start();
  }

  private List<String> loaded(String prefix) {
    return session.read("classes").lines().filter(line -> line.contains("] " + prefix)).toList();
  }

  /**
   * On Java 25 one thread loads all of the archive at the start, so this tells who uses a class
   * first.
   */
  private List<String> initialized(String prefix) {
    return session
        .read("classes")
        .lines()
        .filter(line -> line.contains("Initializing '" + prefix))
        .toList();
  }

  @Test
  void eventLoopLoadsNoSlowLibrary() {
    open();
    String loopThread = initialized("gar/app/WindowManager'").get(0).split("]", -1)[0] + "]";

    for (String library :
        List.of(
            "com/fasterxml/jackson/databind",
            "ch/qos/logback/classic/LoggerContext'",
            "picocli/")) {
      eventually(() -> assertThat(initialized(library)).isNotEmpty());
      assertThat(initialized(library)).noneMatch(line -> line.startsWith(loopThread));
    }
  }

  @Test
  void firstI3SubscriptionAndQueriesLoadNoMoreOfJackson() {
    open();
    eventually(() -> assertThat(session.read(stateFile())).contains("App"));
    List<String> before = loaded("com.fasterxml");
    session.output("i3-msg", "-t", "subscribe", "[\"tick\"]");
    session.output("i3-msg", "-t", "get_tree");
    run("get_windows");
    assertThat(loaded("com.fasterxml")).isEqualTo(before);
  }

  @Test
  void withoutABusItsLibraryIsNeverLoaded() {
    open();
    eventually(() -> assertThat(session.read(stateFile())).contains("App"));
    assertThat(loaded("org.freedesktop.dbus")).isEmpty();
  }
}
