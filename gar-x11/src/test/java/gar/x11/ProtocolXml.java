package gar.x11;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** One file of xcb-proto, read where Debian installs it. */
final class ProtocolXml {
  /** A field of fixed place. It {@code counts} if it gives the length of a list. */
  record Field(int offset, int size, boolean counts) {
    long in(byte[] packet) {
      long value = 0;
      for (int i = 0; i < size; i++) {
        value |= (packet[offset + i] & 0xFFL) << (8 * i);
      }
      return value;
    }
  }

  /** The fields up to the first part of variable length, by their names in Java. */
  record Layout(Map<String, Field> fields, int size, boolean open) {}

  private final Element file;
  private final Element core;

  ProtocolXml(String name) throws Exception {
    file = read(name);
    core = read("xproto");
  }

  Element find(String tag, String name) {
    return search(tag, name)
        .orElseThrow(() -> new AssertionError("xcb-proto has no " + tag + " " + name));
  }

  static List<Element> children(Element parent) {
    NodeList nodes = parent.getChildNodes();
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .toList();
  }

  /** A first field of one byte goes in the header's second byte, if {@code inHeader}. */
  Layout layout(Element message, boolean inHeader, int start) {
    Map<String, Field> fields = new HashMap<>();
    NodeList references = message.getElementsByTagName("fieldref");
    List<String> counters =
        IntStream.range(0, references.getLength())
            .mapToObj(i -> references.item(i).getTextContent())
            .toList();
    int offset = start;
    boolean first = inHeader;
    for (Element part : children(message)) {
      String tag = part.getTagName();
      if (List.of("list", "switch", "exprfield").contains(tag)
          || part.getAttribute("type").equals("ClientMessageData")) {
        return new Layout(fields, offset, true);
      } else if (tag.equals("field") || (tag.equals("pad") && part.hasAttribute("bytes"))) {
        int size =
            tag.equals("pad")
                ? Integer.parseInt(part.getAttribute("bytes"))
                : sizeOf(part.getAttribute("type"));
        boolean tucked = first && size == 1;
        fields.put(
            javaName(part.getAttribute("name")),
            new Field(tucked ? 1 : offset, size, counters.contains(part.getAttribute("name"))));
        offset += tucked ? 0 : size;
        first = false;
      }
    }
    return new Layout(fields, offset, false);
  }

  private int sizeOf(String type) {
    return switch (type) {
      case "CARD8", "INT8", "BYTE", "BOOL" -> 1;
      case "CARD16", "INT16" -> 2;
      case "TRANSFORM" -> 9 * 4;
      default ->
          search("typedef", type).map(alias -> sizeOf(alias.getAttribute("oldname"))).orElse(4);
    };
  }

  private Optional<Element> search(String tag, String name) {
    return Stream.of(file, core)
        .flatMap(root -> children(root).stream())
        .filter(
            each ->
                each.getTagName().equals(tag)
                    && each.getAttribute(tag.equals("typedef") ? "newname" : "name").equals(name))
        .findFirst();
  }

  private static String javaName(String name) {
    return name.equals("class")
        ? "windowClass"
        : Pattern.compile("_(.)")
            .matcher(name)
            .replaceAll(found -> found.group(1).toUpperCase(Locale.ROOT));
  }

  private static Element read(String name) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new File("/usr/share/xcb/" + name + ".xml"))
        .getDocumentElement();
  }
}
