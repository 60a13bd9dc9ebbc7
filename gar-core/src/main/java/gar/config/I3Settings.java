package gar.config;

import gar.collect.Lists;
import java.util.List;

/**
 * What a config has taken over from i3, for i3's socket.
 *
 * @param files the i3 config that it has read, and then its includes
 */
public record I3Settings(List<I3Bar> bars, List<ConfigFile> files) {
  public static final I3Settings NONE = new I3Settings(List.of(), List.of());

  public I3Settings with(I3Bar bar) {
    return new I3Settings(Lists.with(bars, bar), files);
  }

  public I3Settings withFiles(List<ConfigFile> read) {
    return new I3Settings(bars, read);
  }
}
