package gar.os;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A time zone's file, in the format TZif of RFC 8536.
 *
 * @param changes the zone that begins at each moment
 * @param later the rule for all times after the last change
 */
record ZoneFile(NavigableMap<Long, WallTime.Zone> changes, Optional<PosixZone> later) {
  private static final int COUNTS_AT = 20;
  private static final int ZONE_BYTES = 6;

  /** The header of a block of data, in the order of the file. */
  private record Counts(
      int utFlags, int standardFlags, int leaps, int times, int zones, int letters) {
    static Counts read(ByteBuffer in) {
      skip(in, COUNTS_AT);
      return new Counts(
          in.getInt(), in.getInt(), in.getInt(), in.getInt(), in.getInt(), in.getInt());
    }

    int blockBytes(int timeBytes) {
      return times * (timeBytes + 1)
          + zones * ZONE_BYTES
          + letters
          + leaps * (timeBytes + 4)
          + standardFlags
          + utFlags;
    }
  }

  /** Reads a file of version 2 or later, as all have been since 2006. A damaged one is empty. */
  static Optional<ZoneFile> parse(byte[] file) {
    if (!new String(file, 0, Math.min(4, file.length), ISO_8859_1).equals("TZif")) {
      return Optional.empty();
    }
    try {
      ByteBuffer in = ByteBuffer.wrap(file);
      skip(in, Counts.read(in).blockBytes(Integer.BYTES)); // The first block has 32-bit times.
      return Optional.of(read(in, Counts.read(in), new String(file, ISO_8859_1)));
    } catch (BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  WallTime.Zone at(long epochSecond) {
    return later.isPresent() && epochSecond >= changes.lastKey()
        ? later.get().at(epochSecond)
        : requireNonNull(changes.floorEntry(epochSecond)).getValue();
  }

  private static ZoneFile read(ByteBuffer in, Counts counts, String bytes) {
    int timesAt = in.position();
    int indicesAt = timesAt + Long.BYTES * counts.times;
    int zonesAt = indicesAt + counts.times;
    int lettersAt = zonesAt + ZONE_BYTES * counts.zones;
    List<WallTime.Zone> zones = new ArrayList<>();
    for (int at = zonesAt; at < lettersAt; at += ZONE_BYTES) {
      int name = lettersAt + bytes.charAt(at + 5);
      zones.add(
          new WallTime.Zone(
              bytes.substring(name, bytes.indexOf(0, name)), in.getInt(at), in.get(at + 4) != 0));
    }
    NavigableMap<Long, WallTime.Zone> changes = new TreeMap<>(Map.of(Long.MIN_VALUE, zones.get(0)));
    for (int i = 0; i < counts.times; i++) {
      changes.put(in.getLong(timesAt + Long.BYTES * i), zones.get(bytes.charAt(indicesAt + i)));
    }
    return new ZoneFile(
        changes, PosixZone.parse(bytes.substring(timesAt + counts.blockBytes(Long.BYTES)).strip()));
  }

  private static void skip(ByteBuffer in, int count) {
    in.position(in.position() + count);
  }
}
