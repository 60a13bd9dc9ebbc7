package gar.os;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import ch.qos.logback.classic.AsyncAppender;
import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.LayoutBase;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.RollingPolicyBase;
import ch.qos.logback.core.rolling.RolloverFailure;
import ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy;
import ch.qos.logback.core.util.FileSize;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.event.SubstituteLoggingEvent;
import org.slf4j.helpers.NOPMDCAdapter;

/** logback, configured in code, since its XML reader would be most of what it loads. */
public final class LogbackSetup {
  static final int QUEUED_LINES = 2000;

  private static final long FILE_BYTES = 1 << 20;
  private static final int MAX_LINE_LENGTH = 4096;
  private static final int MAX_STACK_FRAMES = 12;

  private final LoggerContext context = new LoggerContext();
  private final ch.qos.logback.classic.Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);

  LogbackSetup(Path file, String level, boolean echo) {
    context.setMDCAdapter(new NOPMDCAdapter());
    root.setLevel(Level.toLevel(level));
    ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();
    console.setTarget("System.err");
    if (echo) {
      attach(console);
    }
    createPrivately(file);
    if (!attach(rollingFile(file))) {
      root.warn("cannot write the log to {}", file);
    }
  }

  public Logger logger(String name, String level) {
    ch.qos.logback.classic.Logger logger = context.getLogger(name);
    logger.setLevel(Level.toLevel(level));
    return logger;
  }

  /** Text with its control characters escaped, so that no title can forge a line of its own. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < Math.min(text.length(), MAX_LINE_LENGTH); i++) {
      char c = text.charAt(i);
      boolean control = (Character.isISOControl(c) && c != '\t') || c == 0x2028 || c == 0x2029;
      line.append(!control ? c : c == '\n' ? "\\n" : "\\u" + HexFormat.of().toHexDigits(c));
    }
    return text.length() > MAX_LINE_LENGTH ? line + "..." : line.toString();
  }

  void replay(SubstituteLoggingEvent early) {
    Level level = Level.convertAnSLF4JLevel(early.getLevel());
    if (root.isEnabledFor(level)) {
      LoggingEvent event =
          new LoggingEvent(
              "", root, level, early.getMessage(), early.getThrowable(), early.getArgumentArray());
      event.setTimeStamp(early.getTimeStamp());
      root.callAppenders(event);
    }
  }

  void stop() {
    root.detachAndStopAllAppenders();
  }

  /** Each appender has its own queue, so an unread terminal does not hold up the file. */
  private boolean attach(OutputStreamAppender<ILoggingEvent> appender) {
    LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
    encoder.setCharset(UTF_8);
    encoder.setLayout(
        new LayoutBase<>() {
          @Override
          public String doLayout(ILoggingEvent event) {
            return event.getInstant().truncatedTo(ChronoUnit.MILLIS)
                + " "
                + event.getLevel()
                + " "
                + oneLine(text(event))
                + "\n";
          }
        });
    appender.setContext(context);
    appender.setEncoder(encoder);
    appender.start();
    AsyncAppender queue = new AsyncAppender();
    queue.setContext(context);
    queue.setQueueSize(QUEUED_LINES);
    queue.setNeverBlock(true);
    queue.addAppender(appender);
    queue.start();
    root.addAppender(queue);
    return appender.isStarted();
  }

  private static String text(ILoggingEvent event) {
    if (!(event.getThrowableProxy() instanceof ThrowableProxy proxy)) {
      return event.getFormattedMessage();
    }
    Throwable fault = proxy.getThrowable();
    return Stream.of(fault.getStackTrace())
        .limit(MAX_STACK_FRAMES)
        .map(frame -> " < " + frame)
        .collect(joining("", event.getFormattedMessage() + ": " + fault, ""));
  }

  private static RollingFileAppender<ILoggingEvent> rollingFile(Path file) {
    // logback's own policies take the path for a pattern, and fail if it has a % or a bracket.
    RollingPolicyBase keepOne =
        new RollingPolicyBase() {
          @Override
          public void rollover() {
            if (!file.toFile().renameTo(new File(file + ".1"))) {
              throw new RolloverFailure("cannot rename " + file);
            }
            createPrivately(file);
          }

          @Override
          public String getActiveFileName() {
            return file.toString();
          }
        };
    keepOne.start();
    SizeBasedTriggeringPolicy<ILoggingEvent> cap = new SizeBasedTriggeringPolicy<>();
    cap.setMaxFileSize(new FileSize(FILE_BYTES));
    cap.setCheckIncrement(new ch.qos.logback.core.util.Duration(0));
    cap.start();
    RollingFileAppender<ILoggingEvent> appender = new RollingFileAppender<>();
    appender.setFile(file.toString());
    appender.setRollingPolicy(keepOne);
    appender.setTriggeringPolicy(cap);
    return appender;
  }

  private static void createPrivately(Path file) {
    try {
      PrivateFiles.create(file);
      PrivateFiles.restrict(requireNonNull(file.getParent()));
    } catch (IOException e) {
      // If it matters, logback fails to open the file too, and that is reported.
    }
  }
}
