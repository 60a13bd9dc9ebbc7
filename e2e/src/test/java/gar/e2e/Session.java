package gar.e2e;

import static gar.e2e.Conditions.eventually;
import static gar.e2e.Conditions.unchecked;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A private X server, an empty home, and the processes that a test starts there. */
final class Session implements AutoCloseable {
  static final List<String> XVFB = List.of("Xvfb", "-screen", "0", "1920x1080x24");

  /** How a program ended. */
  record Result(int status, String out, String err) {}

  // Short, since a socket's path holds only 107 bytes.
  final Path home = unchecked(() -> Files.createTempDirectory(Path.of("/tmp"), "gar-"));
  final Map<String, String> environment =
      new HashMap<>(
          Map.of(
              "HOME",
              home.toString(),
              "XDG_RUNTIME_DIR",
              home.toString(),
              "LANG",
              "C.UTF-8",
              // These keep the autostart entries and the logind of this machine out of reach.
              "XDG_CONFIG_DIRS",
              home + "/xdg",
              "DBUS_SYSTEM_BUS_ADDRESS",
              "unix:path=" + home + "/system-bus",
              "JAVA_HOME",
              System.getProperty("java.home"),
              "PATH",
              Installation.PREFIX + "/bin:" + System.getenv("PATH")));
  Process server;

  private final List<Process> processes = new ArrayList<>();

  /**
   * Gives the command for Xorg with its dummy driver, with some {@code more} sections in its
   * config.
   */
  List<String> xorg(String more) {
    write(
        "xorg.conf",
        """
        Section "ServerFlags"
          Option "AutoAddDevices" "off"
        EndSection
        Section "Device"
          Identifier "card"
          Driver "dummy"
          VideoRam 32000
        EndSection
        Section "Screen"
          Identifier "desk"
          Device "card"
          SubSection "Display"
            Virtual 2600 1200
          EndSubSection
        EndSection
        """
            + more);
    return List.of(
        "/usr/lib/xorg/Xorg",
        "-config",
        home + "/xorg.conf",
        "-logfile",
        home + "/xorg.log",
        "-nolisten",
        "tcp",
        "-novtswitch",
        "-sharevts");
  }

  void startServer(List<String> command) {
    List<String> line = new ArrayList<>(command);
    line.addAll(List.of("-displayfd", "1", "-noreset"));
    server =
        unchecked(
            () ->
                new ProcessBuilder(line)
                    .redirectError(home.resolve("server.log").toFile())
                    .start());
    String number = unchecked(() -> server.inputReader(UTF_8).readLine());
    assertThat(number).as(() -> "the X server did not start: " + read("server.log")).isNotNull();
    environment.put("DISPLAY", ":" + number);
  }

  /** Starts a program in a session of its own. What it prints goes to a file named after it. */
  Process spawn(String... command) {
    File output = home.resolve(Path.of(command[0]).getFileName() + ".out").toFile();
    return start(
        builder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(output)));
  }

  Result run(String... command) {
    Process process =
        start(
            builder(command)
                .redirectOutput(home.resolve("out").toFile())
                .redirectError(home.resolve("err").toFile()));
    return new Result(statusOf(process), read("out").strip(), read("err").strip());
  }

  /** The output of a program that must succeed. */
  String output(String... command) {
    Result result = run(command);
    assertThat(result.status).as(result.toString()).isZero();
    return result.out;
  }

  /** Keeps garctl from turning to another gar of this user while this display has none. */
  void pinGarctl() {
    environment.put(
        "GAR_SOCKET", home + "/gar-" + environment.get("DISPLAY").substring(1) + ".sock");
  }

  static int statusOf(Process process) {
    assertThat(unchecked(() -> process.waitFor(60, TimeUnit.SECONDS))).as("it ends").isTrue();
    return process.exitValue();
  }

  /** A negative id is a process group. */
  void signal(long pid, String name) {
    output("sh", "-c", "kill -s " + name + " -- " + pid);
  }

  String read(String file) {
    return unchecked(() -> new String(Files.readAllBytes(home.resolve(file)), UTF_8));
  }

  Path write(String file, String content) {
    return unchecked(
        () ->
            Files.writeString(
                Files.createDirectories(home.resolve(file).getParent())
                    .resolve(Path.of(file).getFileName()),
                content));
  }

  /** Every process of this session, including those that have left their parents. */
  Stream<ProcessHandle> processes() {
    return ProcessHandle.allProcesses().filter(this::hasThisHome);
  }

  /** Ends what was started here, and what that started. */
  @Override
  public void close() {
    // First those that have left their parents, as gar's watcher has: it would outlive the server.
    processes().forEach(ProcessHandle::destroyForcibly);
    for (Process process : processes) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
      statusOf(process);
    }
    if (server != null) {
      server.destroy();
      statusOf(server);
    }
    eventually(
        () -> {
          try (Stream<Path> files = Files.walk(home)) {
            files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
          }
        });
  }

  private boolean hasThisHome(ProcessHandle process) {
    try {
      return new String(Files.readAllBytes(Path.of("/proc/" + process.pid() + "/environ")), UTF_8)
          .contains("HOME=" + home + "\0");
    } catch (IOException notOurs) {
      return false;
    }
  }

  private ProcessBuilder builder(String... command) {
    // Through setsid, which also looks the program up on this session's PATH.
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of("/usr/bin/setsid"), Stream.of(command)).toList())
            .directory(home.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder;
  }

  private Process start(ProcessBuilder builder) {
    Process process = unchecked(builder::start);
    processes.add(process);
    return process;
  }

  /**
   * Starts a bus that can start no service, on a socket in the home. It is {@code bus} for the
   * session's, and {@code system-bus} for the system's.
   */
  Process startBus(String socket) {
    write(
        "bus.conf",
        "<busconfig><listen>unix:tmpdir=/tmp</listen><policy context='default'><allow send_destination='*' eavesdrop='true'/><allow eavesdrop='true'/><allow own='*'/></policy></busconfig>");
    Process bus =
        spawn(
            "dbus-daemon",
            "--nofork",
            "--config-file=bus.conf",
            "--address=unix:path=" + home.resolve(socket));
    eventually(
        () ->
            assertThat(
                    run(
                            "dbus-send",
                            "--bus=unix:path=" + home.resolve(socket),
                            "--print-reply",
                            "--dest=org.freedesktop.DBus",
                            "/",
                            "org.freedesktop.DBus.GetId")
                        .status)
                .isZero());
    if (socket.equals("bus")) {
      environment.put("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + home.resolve(socket));
    }
    return bus;
  }

  /** Lists the names on the session bus, as one text. */
  String busNames() {
    return output(
        "dbus-send",
        "--print-reply",
        "--dest=org.freedesktop.DBus",
        "/",
        "org.freedesktop.DBus.ListNames");
  }
}
