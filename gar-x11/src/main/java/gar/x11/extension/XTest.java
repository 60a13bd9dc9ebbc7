package gar.x11.extension;

import gar.x11.protocol.Encoder;
import gar.x11.protocol.Extension;
import gar.x11.protocol.Request;

/** The XTEST extension, through which tests type and click. */
public final class XTest {
  private XTest() {}

  public record FakeInput(int type, int detail, int rootX, int rootY) implements Request {

    @Override
    public void encode(Encoder out) {
      out.extension(Extension.XTEST, 2).u8(type).u8(detail).pad(18).u16(rootX).u16(rootY).pad(8);
    }
  }
}
