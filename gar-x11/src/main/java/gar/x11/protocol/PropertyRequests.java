package gar.x11.protocol;

/** The core requests through which clients talk to each other: properties, selections, events. */
public final class PropertyRequests {
  private PropertyRequests() {}

  public record InternAtom(String name) implements Query<Atom> {
    @Override
    public void encode(Encoder out) {
      out.core(16, 0).name(name);
    }

    @Override
    public Atom decode(Decoder in) {
      return in.body().atom();
    }
  }

  public record GetAtomName(Atom atom) implements Query<String> {
    @Override
    public void encode(Encoder out) {
      out.core(17, 0).id(atom);
    }

    @Override
    public String decode(Decoder in) {
      int length = in.body().u16();
      return in.at(32).string(length);
    }
  }

  public record ChangeProperty(int mode, Window window, Atom property, Property value)
      implements Request {
    public static final int REPLACE = 0;
    public static final int APPEND = 2;

    @Override
    public void encode(Encoder out) {
      out.core(18, mode).id(window).id(property).id(value.type());
      out.u8(value.format()).pad(3).u32(value.length()).bytes(value.data);
    }
  }

  public record DeleteProperty(Window window, Atom property) implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(19, 0).id(window).id(property);
    }
  }

  /**
   * Reads at most {@code longLength} 32-bit words from the word {@code longOffset} on, of any type.
   */
  public record GetProperty(Window window, Atom property, int longOffset, int longLength)
      implements Query<Property> {
    public GetProperty(Window window, Atom property, int longLength) {
      this(window, property, 0, longLength);
    }

    @Override
    public void encode(Encoder out) {
      out.core(20, 0).id(window).id(property).id(Atom.NONE).u32(longOffset).u32(longLength);
    }

    @Override
    public Property decode(Decoder in) {
      int format = in.u8();
      if (format == 0) {
        return Property.UNSET;
      }
      Atom type = in.body().atom();
      int length = in.at(16).u32();
      return new Property(type, format, in.at(32).bytes(length * (format / 8)));
    }
  }

  public record SetSelectionOwner(Window owner, Atom selection, int time) implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(22, 0).id(owner).id(selection).u32(time);
    }
  }

  public record GetSelectionOwner(Atom selection) implements Query<Window> {
    @Override
    public void encode(Encoder out) {
      out.core(23, 0).id(selection);
    }

    @Override
    public Window decode(Decoder in) {
      return in.body().window();
    }
  }

  public record ConvertSelection(
      Window requestor, Atom selection, Atom target, Atom property, int time) implements Request {
    @Override
    public void encode(Encoder out) {
      out.core(24, 0).id(requestor).id(selection).id(target).id(property).u32(time);
    }
  }

  public record SendEvent(Window destination, int eventMask, Sendable event) implements Request {
    @Override
    public void encode(Encoder out) {
      int end = out.core(25, 0).id(destination).u32(eventMask).size() + 32;
      event.encode(out);
      out.pad(end - out.size());
    }
  }
}
