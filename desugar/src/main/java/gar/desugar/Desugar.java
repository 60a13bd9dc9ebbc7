package gar.desugar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Rewrites the classes of a jar. */
public final class Desugar {
  private static final String CLASS = ".class";
  private static final int MAJOR_VERSION = 0xFFFF;

  private Desugar() {}

  /** The arguments are the jar to read and the one to write. */
  public static void main(String[] arguments) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    long time = 0;
    try (ZipFile in = new ZipFile(arguments[0])) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        files.put(entry.getName(), in.getInputStream(entry).readAllBytes());
        time = entry.getTime();
      }
    }
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(Path.of(arguments[1])))) {
      for (Map.Entry<String, byte[]> file : rewrite(files).entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTime(time);
        out.putNextEntry(entry);
        out.write(file.getValue());
      }
    }
  }

  /** Takes and gives files by their paths. */
  static Map<String, byte[]> rewrite(Map<String, byte[]> files) {
    Map<String, ClassNode> classes = new TreeMap<>();
    files.forEach(
        (path, bytes) -> {
          if (path.endsWith(CLASS)) {
            ClassNode type = read(bytes);
            classes.put(type.name, type);
          }
        });
    for (ClassNode type : List.copyOf(classes.values())) {
      if (type.name.startsWith("gar/")) {
        desugar(type, classes);
        type.methods.forEach(method -> inlineResources(method, files));
      }
    }
    Map<String, byte[]> result = new TreeMap<>(files);
    for (ClassNode type : classes.values()) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      type.accept(writer);
      result.put(type.name + CLASS, writer.toByteArray());
    }
    return result;
  }

  /**
   * The JVM's class archive cannot hold classes from before Java 6, as LuaJ's are, so they become
   * Java 6's, which have the same format. The names of local variables would only take memory.
   */
  private static ClassNode read(byte[] bytes) {
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(type, 0);
    type.version = Math.max(type.version & MAJOR_VERSION, Opcodes.V1_6);
    type.methods.forEach(method -> method.localVariables = null);
    return type;
  }

  /** Adds the classes of its lambdas to the others. */
  private static void desugar(ClassNode type, Map<String, ClassNode> classes) {
    ClassNode host =
        type.nestHostClass == null ? type : requireNonNull(classes.get(type.nestHostClass));
    int lambdas = 0;
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (!(instruction instanceof InvokeDynamicInsnNode site)) {
          continue;
        }
        if (site.bsm.getName().equals("metafactory")) {
          LambdaClass lambda = new LambdaClass(type.name + "$$Lambda" + ++lambdas, site);
          classes.put(lambda.name(), lambda.build(host));
          method.instructions.set(site, lambda.creation());
        } else if (site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")) {
          RecordMethods.replace(type, method);
        }
      }
    }
  }

  /**
   * Java would index the whole jar before it gave out one file, which takes a tenth of the start.
   */
  private static void inlineResources(MethodNode method, Map<String, byte[]> files) {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof MethodInsnNode call
          && call.name.equals("readResource")
          && call.getPrevious() instanceof LdcInsnNode path) {
        path.cst =
            new String(
                requireNonNull(files.get((String) path.cst), path.cst + " is missing"), UTF_8);
        method.instructions.remove(call);
      }
    }
  }
}
