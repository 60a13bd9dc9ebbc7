package gar.x11;

import java.util.HashSet;
import java.util.Set;

/** Hands out this client's resource ids, and reuses freed ones as late as it can. */
final class IdAllocator {
  private final int base;
  private final int mask;
  private final Set<Integer> inUse = new HashSet<>();
  private int offset;

  IdAllocator(int base, int mask) {
    this.base = base;
    this.mask = mask;
  }

  int allocate() {
    int step = Integer.lowestOneBit(mask);
    for (int tried = 0; tried <= mask / step; tried++) {
      offset = (offset + step) & mask;
      if ((base | offset) != 0 && inUse.add(base | offset)) {
        return base | offset;
      }
    }
    throw new IllegalStateException("every X resource id is in use");
  }

  void free(int id) {
    inUse.remove(id);
  }
}
