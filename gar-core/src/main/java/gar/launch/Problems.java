package gar.launch;

/** Shows the user what has gone wrong with a program. For any thread. */
public interface Problems {
  void show(String heading, String text);
}
