package gar.bar.modules;

import static gar.bar.modules.KernelFiles.number;
import static gar.bar.modules.KernelFiles.text;

import gar.api.ValueType;
import gar.bar.Feed;
import gar.bar.ModuleOptions;
import gar.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** All the batteries of the machine as one. It warns once when they run low. */
final class BatteryModule extends PolledModule {
  /** Some firmware says "Full" of a battery that rests at its threshold, well below this. */
  private static final int NEARLY_FULL = 90;

  /**
   * One battery.
   *
   * @param level from 0 to 1
   * @param energy what it holds when full, in µWh
   * @param charge the same in µAh, which some drivers give instead
   * @param isLimited whether it is set to stop charging before it is full
   */
  private record Battery(
      double level,
      Optional<Double> energy,
      Optional<Double> charge,
      String status,
      boolean isLimited) {}

  private final String wanted;
  private final int warnsBelow;
  private boolean hasWarned;

  BatteryModule(ModuleOptions options) {
    super(options, "BAT {percent}%{charging}", "{percent} {status} {charging}", 60);
    wanted = options.get("device", ValueType.text(1000), "");
    warnsBelow = options.get("warn_below", ValueType.integer(0, 100), 0);
  }

  @Override
  boolean followsWallClock() {
    return true;
  }

  @Override
  Map<String, String> read(Path root, Feed.Context context) throws IOException {
    List<Battery> all;
    try (Stream<Path> supplies = Files.list(root.resolve("sys/class/power_supply"))) {
      all =
          supplies
              .filter(each -> wanted.isEmpty() ? powersTheMachine(each) : each.endsWith(wanted))
              .flatMap(each -> battery(each).stream())
              .toList();
    }
    if (all.isEmpty()) {
      return Map.of();
    }
    long percent = Math.round(100 * level(all));
    String status = status(all, percent);
    boolean isLow = percent < warnsBelow && status.equals("discharging");
    if (isLow && !hasWarned) {
      context
          .programs()
          .problems()
          .show("The battery is low", percent + "% is left. Plug the charger in.");
    }
    hasWarned = isLow || (hasWarned && !status.equals("charging"));
    return Map.of(
        "percent",
        "" + percent,
        "status",
        status,
        "charging",
        status.equals("charging") ? "+" : "");
  }

  /** The battery of a mouse or a headset has the scope "Device". */
  private static boolean powersTheMachine(Path supply) {
    return text(supply, "type").equals("Battery") && !text(supply, "scope").equals("Device");
  }

  private static Optional<Battery> battery(Path folder) {
    Optional<Double> charge = size(folder, "charge_full");
    Optional<Double> volts =
        size(folder, "voltage_min_design")
            .or(() -> size(folder, "voltage_now"))
            .map(microvolts -> microvolts / 1e6);
    Optional<Double> energy =
        size(folder, "energy_full")
            .or(() -> charge.flatMap(full -> volts.map(each -> full * each)));
    return number(folder, "capacity")
        .map(percent -> percent / 100)
        .or(() -> share(folder, "energy"))
        .or(() -> share(folder, "charge"))
        .filter(level -> !text(folder, "present").equals("0"))
        .map(
            level ->
                new Battery(
                    Math.min(1, level),
                    energy,
                    charge,
                    text(folder, "status").toLowerCase(Locale.ROOT),
                    number(folder, "charge_control_end_threshold").orElse(100.0) < 100));
  }

  private static Optional<Double> size(Path folder, String name) {
    return number(folder, name).filter(size -> size > 0);
  }

  private static Optional<Double> share(Path folder, String unit) {
    return size(folder, unit + "_full")
        .flatMap(full -> number(folder, unit + "_now").map(now -> now / full));
  }

  /** Weighs the batteries by a size that all of them give, or else equally. */
  private static double level(List<Battery> all) {
    boolean byEnergy = all.stream().allMatch(each -> each.energy.isPresent());
    boolean byCharge = all.stream().allMatch(each -> each.charge.isPresent());
    double full = 0;
    double now = 0;
    for (Battery battery : all) {
      double size =
          byEnergy ? battery.energy.orElseThrow() : byCharge ? battery.charge.orElseThrow() : 1;
      full += size;
      now += size * battery.level;
    }
    return now / full;
  }

  private static String status(List<Battery> all, long percent) {
    for (String active : List.of("charging", "discharging")) {
      if (Lists.any(all, each -> each.status.equals(active))) {
        return active;
      }
    }
    boolean saysFull = all.stream().allMatch(each -> each.status.equals("full") && !each.isLimited);
    return percent == 100 || (saysFull && percent >= NEARLY_FULL) ? "full" : "idle";
  }
}
