package gar.bar.modules;

import gar.bar.BarBlock;
import gar.bar.Feed;
import gar.collect.Lists;
import gar.fixtures.TestOptions;
import gar.launch.TestPrograms;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** A folder that stands for {@code /}, and the modules that read it. */
record FakeKernel(Path root, TestPrograms programs) {
  FakeKernel(Path root) {
    this(root, new TestPrograms(root));
  }

  /**
   * Writes files into a folder, from words such as {@code capacity=60}; an underscore in a value is
   * a space.
   */
  void write(String folder, String files) {
    for (String file : files.split(" +", -1)) {
      String[] parts = file.split("=", 2);
      put(folder + "/" + parts[0], parts[1].replace('_', ' '));
    }
  }

  void put(String name, String text) {
    try {
      Files.createDirectories(root.resolve(name).getParent());
      Files.writeString(root.resolve(name), text + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Supplier<String> module(String name, Object... options) {
    PolledModule module = (PolledModule) Modules.BUILT_IN.get(name).apply(TestOptions.of(options));
    return () -> String.join("", Lists.map(module.reading(root, context()), BarBlock::text));
  }

  Feed.Context context() {
    return new Feed.Context("m", programs.watched, programs.loop, blocks -> {});
  }
}
