package gar.os;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** What a command has printed, and how it ended. */
public record Capture(ByteBuffer output, int status) {
  public static final int MAX_BYTES = 1 << 20;

  /**
   * Output past the limit is read and dropped up to here, so that the command can end in its own
   * way.
   */
  private static final long MAX_DROPPED = 64 << 20;

  private static final int CANNOT_RUN = 127;

  /** Runs a command to its end. This blocks, so it is not for the event loop. */
  public static Capture of(ProcessBuilder command) {
    return of(command, process -> {});
  }

  /**
   * Runs a command and takes its errors too. The command is killed if it takes longer than some
   * seconds.
   */
  public static Capture within(int seconds, ProcessBuilder command) {
    return of(
        command.redirectErrorStream(true),
        process -> {
          CompletableFuture<?> unused =
              process
                  .onExit()
                  .orTimeout(seconds, TimeUnit.SECONDS)
                  .exceptionally(
                      late -> {
                        List<ProcessHandle> children = process.descendants().toList();
                        process.toHandle().destroyForcibly();
                        children.forEach(ProcessHandle::destroyForcibly);
                        return process;
                      });
        });
  }

  public String text() {
    return StandardCharsets.UTF_8.decode(output.duplicate()).toString().strip();
  }

  private static Capture of(ProcessBuilder command, Consumer<Process> started) {
    try {
      Process process = command.redirectOutput(ProcessBuilder.Redirect.PIPE).start();
      started.accept(process);
      byte[] output;
      try (InputStream in = process.getInputStream()) {
        output = in.readNBytes(MAX_BYTES);
        byte[] rest = new byte[1 << 13];
        long dropped = 0;
        for (int count = 0; count >= 0 && dropped < MAX_DROPPED; count = in.read(rest)) {
          dropped += count;
        }
      }
      return new Capture(ByteBuffer.wrap(output), process.waitFor());
    } catch (IOException | InterruptedException e) {
      return new Capture(ByteBuffer.allocate(0), CANNOT_RUN);
    }
  }
}
