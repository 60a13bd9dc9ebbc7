package gar.config;

import java.util.Map;

/**
 * A module of the bar that has a source of text, or acts on clicks.
 *
 * @param text the format of a built-in module, or the command of a script
 * @param millis how often it is read
 * @param subject the battery, path or network interface that it is about; empty to let gar choose
 * @param clicks by button
 */
public record BarModule(
    String name,
    Kind kind,
    String text,
    long millis,
    String subject,
    Map<Integer, BoundAction> clicks) {
  public enum Kind {
    DATETIME,
    BATTERY,
    CPU,
    MEMORY,
    DISK,
    NETWORK,
    SCRIPT,
    STATUS,
    /** Its text comes from the state or from Lua. */
    OTHER
  }
}
