package gar.twin;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** A window manager that speaks i3's protocol: the real i3, a running gar, or a state. */
public interface Manager {
  /** Opens a window of 300 by 200 pixels with a title, and waits until it is managed. */
  void open(String title);

  /** Destroys the window with a title, and waits until it has gone. */
  void destroy(String title);

  /** Runs a line of commands, and gives the reply. */
  JsonNode run(String commands);

  JsonNode tree();

  /** Gives the window and workspace events since the last call. */
  List<JsonNode> events();
}
