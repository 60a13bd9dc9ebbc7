package gar.bar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gar.api.CommandException;
import gar.config.BarModule;
import gar.model.BarBlock;
import gar.model.BarColors;
import gar.os.Shell;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs a script or a status command, on a thread of its own, and reads what it prints. */
final class CommandModule implements Runnable {
  /** The pause after each read. A program that floods is held back by its pipe. */
  private static final long PAUSE_MILLIS = 30;

  /** Unless its config says so, i3status speaks i3bar's protocol only to a parent of that name. */
  private static final String AS_I3BAR = "printf i3bar 2>/dev/null >/proc/$$/comm; ";

  private static final int MAX_WAITING_CLICKS = 64;
  private static final int NOT_FOUND = 127;
  private static final BarColors FAILED = BarColors.text(0xff5555);

  private final BarModule module;
  private final Shell shell;
  private final BarColors colors;
  private final Consumer<List<BarBlock>> output;

  /** A program that does not read its clicks holds up this thread alone. */
  private final Executor clickWriter =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.SECONDS,
          new ArrayBlockingQueue<>(MAX_WAITING_CLICKS),
          new ThreadPoolExecutor.DiscardPolicy());

  private volatile @Nullable Process process;
  private volatile boolean stopped;
  private volatile boolean wantsClicks;
  private boolean speaksJson;
  private boolean hasPrinted;
  private boolean hasBeenClicked;

  CommandModule(BarModule module, Shell shell, BarColors colors, Consumer<List<BarBlock>> output) {
    this.module = module;
    this.shell = shell;
    this.colors = colors;
    this.output = output;
  }

  @Override
  public void run() {
    try {
      for (runOnce(); module.kind() == BarModule.Kind.SCRIPT && !stopped; runOnce()) {
        Thread.sleep(module.millis());
      }
    } catch (IOException e) {
      fail("cannot be run: " + e.getMessage());
    } catch (InterruptedException e) {
      stop();
    }
  }

  /** Ends the program and its children. For any thread. */
  void stop() {
    stopped = true;
    Process running = process;
    if (running != null) {
      List<ProcessHandle> children = running.descendants().toList();
      running.toHandle().destroy();
      children.forEach(ProcessHandle::destroy);
    }
  }

  void click(I3barProtocol.Click click) {
    if (wantsClicks) {
      clickWriter.execute(() -> write(click));
    }
  }

  private void write(I3barProtocol.Click click) {
    try {
      OutputStream in = requireNonNull(process).getOutputStream();
      in.write((hasBeenClicked ? "," : "[\n").getBytes(UTF_8));
      in.write(I3barProtocol.encode(click));
      in.flush();
      hasBeenClicked = true;
    } catch (IOException gone) {
      wantsClicks = false;
    }
  }

  private void runOnce() throws IOException, InterruptedException {
    boolean isStatus = module.kind() == BarModule.Kind.STATUS;
    String line =
        isStatus && module.text().contains("i3status")
            ? AS_I3BAR + module.text() + "\nexit"
            : module.text();
    ProcessBuilder builder = shell.command(line).redirectOutput(ProcessBuilder.Redirect.PIPE);
    Process started =
        (isStatus ? builder.redirectInput(ProcessBuilder.Redirect.PIPE) : builder).start();
    process = started;
    hasPrinted = false;
    try (InputStream in = started.getInputStream()) {
      read(in, isStatus);
    }
    int status = started.waitFor();
    if (status == NOT_FOUND) {
      fail("was not found");
    } else if (isStatus && status != 0) {
      fail("has ended with status " + status);
    } else if (!hasPrinted) {
      output.accept(List.of());
    }
  }

  private void read(InputStream in, boolean mayHaveHeader)
      throws IOException, InterruptedException {
    OutputSplitter splitter = new OutputSplitter();
    byte[] buffer = new byte[1 << 14];
    boolean isFirst = mayHaveHeader;
    Thread.sleep(0); // Throws if the module was stopped while its program started.
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      for (int i = 0; i < count; i++) {
        if (splitter.add(buffer[i]) && isFirst) {
          isFirst = false;
          takeFirstLine(splitter);
        }
      }
      splitter.take().ifPresent(this::show);
      Thread.sleep(PAUSE_MILLIS);
    }
    splitter.end();
    splitter.take().ifPresent(this::show);
  }

  private void takeFirstLine(OutputSplitter splitter) {
    String line = splitter.take().orElseThrow();
    Optional<Boolean> header = I3barProtocol.header(line);
    if (header.isPresent()) {
      speaksJson = true;
      wantsClicks = header.get();
      splitter.expectJson();
    } else {
      show(line);
    }
  }

  private void show(String line) {
    hasPrinted = true;
    try {
      output.accept(
          speaksJson
              ? I3barProtocol.blocks(line)
              : line.isBlank() ? List.of() : List.of(BarBlock.of(line.strip(), colors)));
    } catch (CommandException malformed) {
      fail("has printed what is not JSON");
    }
  }

  private void fail(String how) {
    output.accept(
        List.of(
            BarBlock.of(
                module.name() + ": \"" + module.text().strip().split("\\s", 2)[0] + "\" " + how,
                FAILED)));
  }
}
