package gar.bar.modules;

import gar.api.Call;
import gar.api.Command;
import gar.api.Parameter;
import gar.api.Program;
import gar.bar.BarBlock;
import gar.bar.BarModule;
import gar.bar.Feed;
import gar.bar.ModuleOptions;
import gar.launch.BoundProgram;
import gar.os.Capture;
import gar.os.Shell;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The volume of the default output, which PulseAudio or PipeWire reports as it changes. The wheel
 * changes it, and a click mutes it.
 */
final class VolumeModule implements BarModule {
  private static final String SINK = "@DEFAULT_SINK@";
  private static final String READ =
      "export LC_ALL=C; pactl get-sink-volume "
          + SINK
          + " && pactl get-sink-mute "
          + SINK
          + " || wpctl get-volume "
          + SINK;
  private static final Pattern FIGURE = Pattern.compile("(\\d{1,4})%|Volume: (\\d{1,2}\\.\\d+)");
  private static final long RETRY_SECONDS = 5;

  /** One change brings several reports, which are read as one. */
  private static final long SETTLING_MILLIS = 30;

  /** A change just after the start may come before pactl listens. */
  private static final long STARTING_MILLIS = 300;

  private final Format format;
  private final Format mutedFormat;

  VolumeModule(ModuleOptions options) {
    format = Format.read(options, "VOL {percent}%", "{percent}");
    mutedFormat = new Format(options.text("format_muted", "VOL muted"), format.isMarkup());
  }

  /**
   * Gives the blocks for what pactl or wpctl has printed, which are none if there is no sound
   * server.
   */
  List<BarBlock> blocksOf(String reading) {
    Matcher figure = FIGURE.matcher(reading);
    if (!figure.find()) {
      return List.of();
    }
    String percent =
        figure.group(1) != null
            ? figure.group(1)
            : "" + Math.round(100 * Double.parseDouble(figure.group(2)));
    return (reading.contains("Mute: yes") || reading.contains("[MUTED]") ? mutedFormat : format)
        .blocks(Map.of("percent", percent));
  }

  @Override
  public List<Call> click(Context context, BarBlock block, int button) {
    String command =
        switch (button) {
          case LEFT_BUTTON -> "pactl set-sink-mute " + SINK + " toggle";
          case WHEEL_UP ->
              "pactl set-sink-volume " + SINK + (block.figure().orElse(0) > 95 ? " 100%" : " +5%");
          case WHEEL_DOWN -> "pactl set-sink-volume " + SINK + " -5%";
          default -> "";
        };
    return command.isEmpty()
        ? List.of()
        : List.of(Call.to(Command.EXEC).with(Parameter.PROGRAM, new Program.Line(command)));
  }

  @Override
  public Optional<Feed> feed(Feed.Context context) {
    return Optional.of(new Subscription(context));
  }

  @Override
  public String source() {
    return format.text();
  }

  /** Reads the volume again at each report of {@code pactl subscribe}. */
  private final class Subscription implements Feed {
    private final Feed.Context context;
    private final Shell shell;
    private final BoundProgram subscriber;
    private final Semaphore changed = new Semaphore(1);

    Subscription(Feed.Context context) {
      this.context = context;
      this.shell = context.programs().shell();
      // That the sound server has ended, or has not begun yet, is no failure of gar's.
      this.subscriber =
          context
              .programs()
              .bound("The bar's volume", "LC_ALL=C pactl subscribe 2>/dev/null; exit 0");
    }

    @Override
    public void run() throws InterruptedException {
      if (shell.has("pactl")) {
        Thread listener = new Thread(this::listen, "bar module");
        listener.setDaemon(true);
        listener.start();
      } else if (!shell.has("wpctl")) {
        context
            .programs()
            .problems()
            .show("The bar cannot show the volume", "Install pactl (Debian: pulseaudio-utils).");
      }
      while (true) {
        changed.acquire();
        Thread.sleep(SETTLING_MILLIS);
        changed.drainPermits();
        context
            .output()
            .accept(
                blocksOf(Capture.within(3, shell.command("{ " + READ + "; } 2>/dev/null")).text()));
      }
    }

    @Override
    public void refresh() {
      changed.release();
    }

    @Override
    public void close() {
      subscriber.close();
    }

    /** Runs until the subscriber is closed. */
    private void listen() {
      try {
        while (true) {
          subscriber.run(
              (output, input) -> {
                Thread.sleep(STARTING_MILLIS);
                refresh();
                BufferedReader reports =
                    new BufferedReader(new InputStreamReader(output, StandardCharsets.UTF_8));
                for (String line = reports.readLine(); line != null; line = reports.readLine()) {
                  if (line.contains(" on sink #") || line.contains(" on server")) {
                    refresh();
                  }
                }
              });
          refresh();
          TimeUnit.SECONDS.sleep(RETRY_SECONDS);
        }
      } catch (IOException | InterruptedException closed) {
        // The module has gone from the bar.
      }
    }
  }
}
