package gar.bar;

import gar.api.CommandException;
import gar.launch.BoundProgram;
import gar.launch.Problems;
import gar.ui.Theme;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs a script or a status command, and reads what it prints. */
public final class CommandFeed implements Feed {
  /** The pause after each read. A program that floods is held back by its pipe. */
  private static final long PAUSE_MILLIS = 30;

  /** Unless its config says so, i3status speaks i3bar's protocol only to a parent of that name. */
  private static final String AS_I3BAR = "printf i3bar 2>/dev/null >/proc/$$/comm; ";

  private static final int NOT_FOUND = 127;
  private static final BlockStyle FAILED = BlockStyle.colors(Theme::urgent, null);

  private final boolean isStatus;
  private final String command;
  private final String title;
  private final BoundProgram program;
  private final Problems problems;
  private final StatusPause pause;
  private final Consumer<List<BarBlock>> output;
  private final Set<String> limitsReported = new HashSet<>();

  /** Has a permit when the command should run again without waiting for its interval. */
  private final Semaphore wanted = new Semaphore(0);

  private volatile long millis;
  private volatile @Nullable ClickWriter clicks;
  private volatile boolean isRunning = true;
  private boolean speaksJson;
  private boolean hasPrinted;

  /**
   * A script runs again {@code millis} after it has ended. With zero, the command is a status
   * command, which runs on.
   */
  public CommandFeed(Context context, String command, long millis) {
    this.command = command;
    this.millis = millis;
    this.isStatus = millis == 0;
    this.title = context.name() + ": \"" + command.strip().split("\\s", 2)[0] + "\"";
    String line =
        isStatus && command.contains("i3status") ? AS_I3BAR + command + "\nexit" : command;
    this.program = context.programs().bound("The bar's " + title, line);
    this.problems = context.programs().problems();
    this.pause = new StatusPause(program::signal);
    this.output = context.output();
  }

  /** A script runs again after its interval, and a status command only at a reload. */
  @Override
  public void run() throws InterruptedException {
    while (true) {
      isRunning = true;
      wanted.drainPermits();
      runOnce();
      isRunning = false;
      boolean unused = wanted.tryAcquire(isStatus ? Long.MAX_VALUE : millis, TimeUnit.MILLISECONDS);
    }
  }

  @Override
  public boolean continueAs(Feed next) {
    if (!(next instanceof CommandFeed other)
        || other.isStatus != isStatus
        || !other.command.equals(command)) {
      return false;
    }
    millis = other.millis;
    program.reportAgain();
    if (!isRunning) {
      wanted.release();
    }
    return true;
  }

  @Override
  public void refresh() {
    if (!isStatus) {
      wanted.release();
    }
  }

  @Override
  public void setHidden(boolean hidden) {
    pause.setHidden(hidden);
  }

  @Override
  public void click(I3barProtocol.Click click) {
    Optional.ofNullable(clicks).ifPresent(writer -> writer.send(click));
  }

  @Override
  public void close() {
    program.close();
  }

  private void runOnce() throws InterruptedException {
    hasPrinted = false;
    speaksJson = false;
    try {
      int status = program.run(this::read);
      isRunning = false;
      if (status == NOT_FOUND) {
        fail("was not found");
      } else if (isStatus && status != 0) {
        fail("has ended with status " + status);
      } else if (!hasPrinted) {
        output.accept(List.of());
      }
    } catch (IOException e) {
      fail("cannot be run: " + e.getMessage());
    } finally {
      clicks = null;
      pause.ended();
    }
  }

  private void read(InputStream in, OutputStream input) throws IOException, InterruptedException {
    if (!isStatus) {
      input.close();
    }
    OutputSplitter splitter = new OutputSplitter();
    byte[] buffer = new byte[1 << 14];
    boolean isFirst = isStatus;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      for (int i = 0; i < count; i++) {
        if (splitter.add(buffer[i]) && isFirst) {
          isFirst = false;
          takeFirstLine(splitter, input);
        }
      }
      showLast(splitter);
      Thread.sleep(PAUSE_MILLIS);
    }
    splitter.end();
    showLast(splitter);
  }

  private void takeFirstLine(OutputSplitter splitter, OutputStream input) {
    String line = splitter.take().orElseThrow();
    Optional<I3barProtocol.Header> header = I3barProtocol.header(line);
    if (header.isPresent()) {
      speaksJson = true;
      clicks = header.get().wantsClicks() ? new ClickWriter(input) : null;
      splitter.expectJson();
    } else {
      show(line);
    }
    pause.started(header.orElse(I3barProtocol.Header.NONE));
  }

  private void showLast(OutputSplitter splitter) {
    if (splitter.takeOverflow()) {
      reportLimit("has printed a line past the limit of 64 KiB");
    }
    splitter.take().ifPresent(this::show);
  }

  private void show(String line) {
    hasPrinted = true;
    try {
      output.accept(
          speaksJson ? I3barProtocol.blocks(line, this::reportLimit) : BarBlock.line(line.strip()));
    } catch (CommandException malformed) {
      fail("has printed what is not JSON");
    }
  }

  private void reportLimit(String how) {
    if (limitsReported.add(how)) {
      problems.show("The bar does not show everything", title + " " + how);
    }
  }

  private void fail(String how) {
    output.accept(List.of(BarBlock.of(title + " " + how, FAILED)));
  }
}
