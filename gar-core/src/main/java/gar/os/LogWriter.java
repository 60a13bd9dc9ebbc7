package gar.os;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.Context;
import ch.qos.logback.core.ContextBase;
import ch.qos.logback.core.LayoutBase;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.RollingPolicyBase;
import ch.qos.logback.core.rolling.RolloverFailure;
import ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy;
import ch.qos.logback.core.util.FileSize;
import java.io.File;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/**
 * Takes the log's lines to standard error and to a file that rolls over, through logback. Lines
 * wait in a queue until {@link #start}, so that loading logback is not on the way to the first
 * window.
 */
public final class LogWriter implements Consumer<Log.Line> {
  private static final long FILE_BYTES = 1 << 20;
  private static final int QUEUED_LINES = 2000;
  private static final Log.Line END = new Log.Line(0, Log.Severity.INFO, "");

  private final BlockingQueue<Log.Line> lines = new LinkedBlockingQueue<>(QUEUED_LINES);
  private final AtomicInteger dropped = new AtomicInteger();
  private final Thread thread = new Thread(this::write, "log");
  private final Path file;
  private final boolean echo;

  /** With {@code echo}, lines go to standard error too. */
  public LogWriter(Path file, boolean echo) {
    this.file = file;
    this.echo = echo;
    thread.setDaemon(true);
  }

  @Override
  public void accept(Log.Line line) {
    if (!lines.offer(line)) {
      dropped.incrementAndGet();
    }
  }

  public synchronized void start() {
    if (thread.getState() == Thread.State.NEW) {
      thread.start();
    }
  }

  /** Writes what is queued, unless that takes more than a moment. */
  public void close() {
    start();
    accept(END);
    try {
      thread.join(1500);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void write() {
    List<Appender<ILoggingEvent>> appenders = appenders(new ContextBase());
    try {
      for (Log.Line line = lines.take(); line != END; line = lines.take()) {
        append(appenders, line);
        if (lines.isEmpty() && dropped.get() > 0) {
          append(
              appenders,
              new Log.Line(
                  line.millis(),
                  Log.Severity.WARN,
                  dropped.getAndSet(0) + " lines came too fast to be written"));
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    appenders.forEach(Appender::stop);
  }

  private static void append(List<Appender<ILoggingEvent>> appenders, Log.Line line) {
    LoggingEvent event = new LoggingEvent();
    event.setTimeStamp(line.millis());
    event.setLevel(Level.toLevel(line.severity().name()));
    event.setMessage(line.text());
    event.setMDCPropertyMap(Map.of());
    for (Appender<ILoggingEvent> appender : appenders) {
      appender.doAppend(event);
    }
  }

  private List<Appender<ILoggingEvent>> appenders(Context context) {
    RollingFileAppender<ILoggingEvent> rolling = new RollingFileAppender<>();
    rolling.setContext(context);
    rolling.setFile(file.toString());
    RollingPolicyBase older = new KeepOne(file);
    older.start();
    SizeBasedTriggeringPolicy<ILoggingEvent> cap = new SizeBasedTriggeringPolicy<>();
    cap.setMaxFileSize(new FileSize(FILE_BYTES));
    cap.setCheckIncrement(new ch.qos.logback.core.util.Duration(0));
    cap.start();
    rolling.setRollingPolicy(older);
    rolling.setTriggeringPolicy(cap);
    start(rolling, context);
    if (!rolling.isStarted()) {
      accept(
          new Log.Line(
              System.currentTimeMillis(),
              Log.Severity.WARN,
              Log.oneLine("cannot write the log to " + file)));
    }
    ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();
    console.setTarget("System.err");
    start(console, context);
    return echo ? List.of(rolling, console) : List.of(rolling);
  }

  /**
   * logback's own policies take the path for a pattern, and fail in a folder with % or ( in its
   * name.
   */
  private static final class KeepOne extends RollingPolicyBase {
    private final Path file;

    KeepOne(Path file) {
      this.file = file;
    }

    @Override
    public void rollover() {
      if (!file.toFile().renameTo(new File(file + ".1"))) {
        throw new RolloverFailure("cannot rename " + file);
      }
    }

    @Override
    public String getActiveFileName() {
      return file.toString();
    }
  }

  private static void start(OutputStreamAppender<ILoggingEvent> appender, Context context) {
    LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
    encoder.setCharset(UTF_8);
    encoder.setLayout(
        new LayoutBase<>() {
          @Override
          public String doLayout(ILoggingEvent event) {
            return Instant.ofEpochMilli(event.getTimeStamp())
                + " "
                + event.getLevel()
                + " "
                + event.getMessage()
                + "\n";
          }
        });
    appender.setContext(context);
    appender.setEncoder(encoder);
    appender.start();
  }
}
