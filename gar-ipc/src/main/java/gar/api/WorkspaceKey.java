package gar.api;

/** How a user or a config names a workspace. */
public sealed interface WorkspaceKey {
  /** A listed workspace's place from 1, or else the number that a name begins with. */
  record Numbered(int number) implements WorkspaceKey {
    @Override
    public String toString() {
      return Integer.toString(number);
    }
  }

  /** A workspace's name. */
  record Named(String name) implements WorkspaceKey {
    @Override
    public String toString() {
      return name;
    }
  }

  /** Reads a name that is nothing but a number as that number, as i3 does. */
  static WorkspaceKey numberIfPlain(String name) {
    return name.matches("[1-9]\\d{0,8}") ? new Numbered(Integer.parseInt(name)) : new Named(name);
  }

  /** Gives the key as JSON and Lua have it: a number or a string. */
  default Object toPlain() {
    return this instanceof Numbered numbered ? numbered.number : toString();
  }
}
