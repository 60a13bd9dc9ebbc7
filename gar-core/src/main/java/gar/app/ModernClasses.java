package gar.app;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * What make-archive runs first. The class archive cannot hold classes from before Java 6, as LuaJ's
 * are. This copies them into a jar as Java 6's, which have the same format.
 */
final class ModernClasses {
  private static final int MAJOR_VERSION_AT = 6;
  private static final short JAVA_6 = 50;

  private ModernClasses() {}

  /** The arguments are the jar to read and the one to write. */
  public static void main(String[] arguments) throws IOException {
    try (ZipFile in = new ZipFile(arguments[0]);
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(Path.of(arguments[1])))) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        ByteBuffer bytes = ByteBuffer.wrap(in.getInputStream(entry).readAllBytes());
        if (entry.getName().endsWith(".class") && bytes.getShort(MAJOR_VERSION_AT) < JAVA_6) {
          out.putNextEntry(new ZipEntry(entry.getName()));
          out.write(bytes.putInt(MAJOR_VERSION_AT - 2, JAVA_6).array());
        }
      }
    }
  }
}
