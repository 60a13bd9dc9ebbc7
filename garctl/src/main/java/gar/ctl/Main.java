package gar.ctl;

import static java.nio.charset.StandardCharsets.UTF_8;

import gar.catalogue.Command;
import gar.catalogue.Refusal;
import gar.ipc.Grammar;
import gar.ipc.Link;
import gar.ipc.Output;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;

/** Parses a command line, sends it to gar, and prints the answer. */
final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    Grammar.Parsed parsed = new Grammar().parse(List.of(arguments));
    Output output =
        parsed instanceof Grammar.Request request ? send(request, out) : (Output) parsed;
    if (!output.text().isEmpty()) {
      (output.status() == 0 ? out : err).println(output.text());
    }
    out.flush();
    System.exit(output.status());
  }

  private static Output send(Grammar.Request request, PrintStream out) {
    try (Link gar = Link.open(request.socket(), System.getenv())) {
      Output output = Output.of(gar.call(request.call()));
      if (request.call().command() == Command.SUBSCRIBE && output.status() == 0) {
        // checkError flushes, and is true once the reader of our output has gone.
        for (String event; !out.checkError() && (event = gar.nextLine()) != null; ) {
          out.println(event);
        }
      }
      return output;
    } catch (IOException | Refusal e) {
      return Output.failure(Output.NO_GAR, String.valueOf(e.getMessage()));
    }
  }
}
