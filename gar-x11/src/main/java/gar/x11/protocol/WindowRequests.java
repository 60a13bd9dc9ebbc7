package gar.x11.protocol;

import gar.x11.protocol.Mask.Configure;
import java.util.List;

/** The core requests that make, move and ask about windows. */
public final class WindowRequests {
  private WindowRequests() {}

  /** A depth or visual of zero is the parent's. */
  public record CreateWindow(
      int depth,
      Window wid,
      Window parent,
      int x,
      int y,
      int width,
      int height,
      int borderWidth,
      int windowClass,
      int visual,
      Values values)
      implements Request {
    public static final int INPUT_OUTPUT = 1;
    public static final int INPUT_ONLY = 2;

    /** A window of one pixel, off the screen, that only gar knows of. */
    public static CreateWindow offscreen(Window window, Window root, int eventMask) {
      Values values =
          Values.of(Mask.Attribute.OVERRIDE_REDIRECT, 1).and(Mask.Attribute.EVENT_MASK, eventMask);
      return new CreateWindow(0, window, root, -1, -1, 1, 1, 0, INPUT_ONLY, 0, values);
    }

    @Override
    public void encode(Encoder out) {
      out.core(1, depth).id(wid).id(parent).rectangle(x, y, width, height);
      values.encode(out.u16(borderWidth).u16(windowClass).u32(visual).u32(values.mask));
    }
  }

  public record ChangeWindowAttributes(Window window, Values values) implements Request {
    @Override
    public void encode(Encoder out) {
      values.encode(out.core(2, 0).id(window).u32(values.mask));
    }
  }

  public record Attributes(int visual, int windowClass, int mapState, boolean overrideRedirect) {
    public boolean isMapped() {
      return mapState != 0;
    }

    public boolean viewable() {
      return mapState == 2;
    }
  }

  public record GetWindowAttributes(Window window) implements Query<Attributes> {
    @Override
    public void encode(Encoder out) {
      out.core(3, 0).id(window);
    }

    @Override
    public Attributes decode(Decoder in) {
      return new Attributes(in.body().u32(), in.u16(), in.at(26).u8(), in.bool());
    }
  }

  public record DestroyWindow(Window window) implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(4, 0).id(window);
    }
  }

  public record ReparentWindow(Window window, Window parent, int x, int y) implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(7, 0).id(window).id(parent).u16(x).u16(y);
    }
  }

  public record MapWindow(Window window) implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(8, 0).id(window);
    }
  }

  public record UnmapWindow(Window window) implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(10, 0).id(window);
    }
  }

  public record ConfigureWindow(Window window, Values values) implements Request {
    public static final int ABOVE = 0;
    public static final int BELOW = 1;

    /** Puts a window directly {@link #ABOVE} or {@link #BELOW} its sibling. */
    public static ConfigureWindow stack(Window window, int mode, Window sibling) {
      return new ConfigureWindow(
          window, Values.of(Configure.SIBLING, sibling.id()).and(Configure.STACK_MODE, mode));
    }

    /** The values that put a window in a rectangle. */
    public static Values place(int x, int y, int width, int height) {
      return Values.of(Configure.X, x)
          .and(Configure.Y, y)
          .and(Configure.WIDTH, width)
          .and(Configure.HEIGHT, height);
    }

    @Override
    public void encode(Encoder out) {
      values.encode(out.core(12, 0).id(window).u16(values.mask).pad(2));
    }
  }

  public record Geometry(int depth, int x, int y, int width, int height, int borderWidth) {}

  public record GetGeometry(Window drawable) implements Query<Geometry> {
    @Override
    public void encode(Encoder out) {
      out.core(14, 0).id(drawable);
    }

    @Override
    public Geometry decode(Decoder in) {
      return new Geometry(in.u8(), in.at(12).i16(), in.i16(), in.u16(), in.u16(), in.u16());
    }
  }

  /** The children come bottom first. */
  public record Family(Window parent, List<Window> children) {}

  public record QueryTree(Window window) implements Query<Family> {
    @Override
    public void encode(Encoder out) {
      out.core(15, 0).id(window);
    }

    @Override
    public Family decode(Decoder in) {
      Window parent = in.at(12).window();
      int count = in.u16();
      return new Family(parent, in.at(32).list(count, Decoder::window));
    }
  }

  public record Translated(int dstX, int dstY) {}

  public record TranslateCoordinates(Window srcWindow, Window dstWindow, int srcX, int srcY)
      implements Query<Translated> {
    @Override
    public void encode(Encoder out) {
      out.core(40, 0).id(srcWindow).id(dstWindow).u16(srcX).u16(srcY);
    }

    @Override
    public Translated decode(Decoder in) {
      return new Translated(in.at(12).i16(), in.i16());
    }
  }

  public record KillClient(Window resource) implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(113, 0).id(resource);
    }
  }
}
