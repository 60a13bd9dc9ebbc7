package gar.bar.modules;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatteryModuleTest {
  private FakeKernel kernel;
  private Supplier<String> module;

  @BeforeEach
  void makeKernel(@TempDir Path root) {
    kernel = new FakeKernel(root);
    module = kernel.module("battery", "format", "{percent}{charging} {status}");
  }

  @ParameterizedTest
  @CsvSource({
    "capacity=60 status=Not_charging, 60 idle",
    "capacity=60 status=Unknown, 60 idle",
    "capacity=80 status=Full, 80 idle",
    "capacity=95 status=Full charge_control_end_threshold=95, 95 idle",
    "capacity=97 status=Full, 97 full",
    "capacity=100 status=Not_charging, 100 full",
    "capacity=104 status=Full, 100 full",
    "capacity=20 status=Charging, 20+ charging",
    "energy_now=10 energy_full=40 status=Discharging, 25 discharging",
    "charge_now=50 charge_full=40 status=Discharging, 100 discharging",
    "capacity=garbage energy_now=10 energy_full=40 status=Discharging, 25 discharging",
    "capacity=0 present=0 status=Unknown, ''",
    "energy_now=0 energy_full=0 status=Unknown, ''"
  })
  void oneBatteryShowsItsLevelAndState(String files, String text) {
    supply("BAT0", "type=Battery " + files);
    assertThat(module.get()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "energy_full=30000, energy_full=10000, 80",
    "charge_full=3000, charge_full=1000, 80",
    "energy_full=30000, charge_full=1000 voltage_min_design=10000000, 80",
    "energy_full=30000, charge_full=1000, 60",
    "energy_full=30000, present=1, 60"
  })
  void batteriesAreWeighedByASizeThatAllOfThemGive(String first, String second, int percent) {
    supply("BAT0", "type=Battery capacity=100 status=Full " + first);
    supply("BAT1", "type=Battery capacity=20 status=Charging " + second);
    assertThat(module.get()).isEqualTo(percent + "+ charging");
  }

  @Test
  void batteryThatComesLaterShowsAndAMousesDoesNot() {
    assertThat(module.get()).isEmpty();
    supply("AC", "type=Mains online=1");
    supply("mouse", "type=Battery scope=Device capacity=1 status=Discharging");
    assertThat(module.get()).isEmpty();
    supply("BAT0", "type=Battery capacity=50 status=Discharging");
    assertThat(module.get()).isEqualTo("50 discharging");
  }

  private void supply(String name, String files) {
    kernel.write("sys/class/power_supply/" + name, files);
  }

  @Test
  void lowBatteryWarnsOnceUntilItHasBeenCharged() {
    Supplier<String> battery = kernel.module("battery", "warn_below", 15);
    for (String state :
        List.of(
            "20 Discharging", "14 Discharging", "9 Discharging", "9 Charging", "12 Discharging")) {
      kernel.write(
          "sys/class/power_supply/BAT0", "type=Battery capacity=" + state.replace(" ", " status="));
      assertThat(battery.get()).startsWith("BAT");
    }
    assertThat(kernel.programs().problems)
        .containsExactly(
            "The battery is low: 14% is left. Plug the charger in.",
            "The battery is low: 12% is left. Plug the charger in.");
  }
}
