package gar.bar.modules;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UsageModulesTest {
  private FakeKernel kernel;

  @BeforeEach
  void makeKernel(@TempDir Path root) {
    kernel = new FakeKernel(root);
  }

  @Test
  void cpuIsTheBusyShareSinceTheLastReadingThatWorked() {
    Supplier<String> cpu = kernel.module("cpu", "format", "{usage}");
    kernel.put("proc/stat", "cpu  100 0 100 700 100 0 0 0 0 0\ncpu0 1");
    assertThat(cpu.get()).isEqualTo("20");
    kernel.put("proc/stat", "nonsense");
    assertThat(cpu.get()).isEmpty();
    kernel.put("proc/stat", "cpu  175 0 100 725 100 0 0 0 0 0\ncpu0 1");
    assertThat(cpu.get()).isEqualTo("75");
  }

  @Test
  void memoryAndDiskFillTheirFormats() {
    kernel.put("proc/meminfo", "MemTotal:  4194304 kB\nMemAvailable: 3145728 kB");
    assertThat(kernel.module("memory", "format", "{percent}% {used} of {total}").get())
        .isEqualTo("25% 1.0 GiB of 4.0 GiB");
    assertThat(kernel.module("disk", "format", "{percent}").get()).matches("\\d{1,3}");
  }
}
