package gar.config;

import gar.collect.Lists;
import java.util.List;
import java.util.Map;

/**
 * What a config has taken over from i3.
 *
 * @param bars each {@code bar} block, as i3bar asks for it
 * @param files the i3 config that it has read, and then its includes
 */
public record I3Settings(
    List<ForWindow> forWindow, List<Map<String, Object>> bars, List<ConfigFile> files) {
  public static final I3Settings NONE = new I3Settings(List.of(), List.of(), List.of());

  /** i3's commands for each window that comes to match i3's criteria. */
  public record ForWindow(String criteria, String commands) {}

  public I3Settings with(ForWindow rule) {
    return new I3Settings(Lists.with(forWindow, rule), bars, files);
  }

  public I3Settings withBar(Map<String, Object> bar) {
    return new I3Settings(forWindow, Lists.with(bars, bar), files);
  }

  public I3Settings withFiles(List<ConfigFile> read) {
    return new I3Settings(forWindow, bars, read);
  }
}
