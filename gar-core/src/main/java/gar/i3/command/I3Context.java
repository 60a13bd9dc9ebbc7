package gar.i3.command;

import gar.command.ActionRunner;
import gar.command.Store;
import gar.geometry.Point;
import gar.i3.I3Bars;
import java.util.function.Supplier;

/**
 * What i3's commands act on.
 *
 * @param commands carries out gar's own calls
 * @param pointer asks the X server where the pointer is
 */
public record I3Context(
    Store store, ActionRunner.Dispatcher commands, Supplier<Point> pointer, I3Bars bars) {}
