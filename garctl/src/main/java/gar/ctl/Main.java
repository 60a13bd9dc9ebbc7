package gar.ctl;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.api.Command;
import gar.api.CommandException;
import gar.api.PickItems;
import gar.ipc.IpcClient;
import gar.ipc.Json;
import gar.ipc.cli.CliParser;
import gar.ipc.cli.CliResult;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Parses a command line, sends it to gar, and prints the answer. */
final class Main {
  private static final int TRIES = 3;

  private Main() {}

  public static void main(String[] arguments) {
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    CliParser.Parsed parsed = new CliParser().parse(List.of(arguments));
    CliResult output =
        parsed instanceof CliParser.Request request ? complete(request, out) : (CliResult) parsed;
    if (!output.text().isEmpty()) {
      (output.status() == 0 ? out : err)
          .println(
              output.status() == 0
                      && parsed instanceof CliParser.Request request
                      && !request.readsInput()
                      && isAtTerminal()
                  ? Json.indented(output.text())
                  : output.text());
    }
    out.flush();
    System.exit(output.status());
  }

  private static CliResult complete(CliParser.Request request, PrintStream out) {
    try {
      return send(
          request.readsInput()
              ? new CliParser.Request(
                  request.withInput(System.in.readNBytes(PickItems.MAX_BYTES + 1)),
                  request.socket())
              : request,
          out,
          TRIES);
    } catch (CommandException failure) {
      return CliResult.of(failure);
    } catch (IOException e) {
      return CliResult.failure(
          CliResult.REFUSED, "cannot read the standard input: " + e.getMessage());
    }
  }

  private static CliResult send(CliParser.Request request, PrintStream out, int tries) {
    try (IpcClient gar = IpcClient.open(request.socket(), System.getenv())) {
      CliResult output = CliResult.of(request.call(), gar.call(request.call()));
      if (request.call().command() == Command.SUBSCRIBE && output.status() == 0) {
        // checkError flushes, and is true once the reader of our output has gone.
        for (String event; !out.checkError() && (event = gar.nextLine()) != null; ) {
          out.println(event);
        }
      }
      return output;
    } catch (IOException | CommandException e) {
      if (e instanceof SocketException && tries > 1) {
        return send(
            request, out, tries - 1); // A reset means that gar went without reading the request.
      }
      return CliResult.failure(CliResult.NO_GAR, String.valueOf(e.getMessage()));
    }
  }

  private static boolean isAtTerminal() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/1"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException e) {
      return false;
    }
  }
}
