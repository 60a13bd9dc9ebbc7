package gar.desugar;

import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.RecordComponentNode;

/** Writes out the {@code equals} and {@code hashCode} that a record gets by default. */
final class RecordMethods {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Type OBJECTS = Type.getType(Objects.class);

  private final Type self;
  private final List<RecordComponentNode> components;
  private final GeneratorAdapter code;

  private RecordMethods(ClassNode type, MethodNode method) {
    self = Type.getObjectType(type.name);
    components = type.recordComponents == null ? List.of() : type.recordComponents;
    method.instructions.clear();
    code = new GeneratorAdapter(method, method.access, method.name, method.desc);
  }

  /** {@code toString} stays as it is, since only the debug log uses it. */
  static void replace(ClassNode type, MethodNode method) {
    if (method.name.equals("equals")) {
      new RecordMethods(type, method).writeEquals();
    } else if (method.name.equals("hashCode")) {
      new RecordMethods(type, method).writeHashCode();
    }
  }

  private void writeEquals() {
    Label same = new Label();
    Label different = new Label();
    code.loadThis();
    code.loadArg(0);
    code.ifCmp(OBJECT, GeneratorAdapter.EQ, same);
    code.loadArg(0);
    code.instanceOf(self);
    code.ifZCmp(GeneratorAdapter.EQ, different);
    for (RecordComponentNode component : components) {
      code.loadThis();
      read(component);
      code.loadArg(0);
      code.checkCast(self);
      Type type = read(component);
      if (type.equals(OBJECT)) {
        code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
        code.ifZCmp(GeneratorAdapter.EQ, different);
      } else {
        code.ifCmp(type, GeneratorAdapter.NE, different);
      }
    }
    returnAt(same, true);
    returnAt(different, false);
  }

  private void writeHashCode() {
    code.push(0);
    for (RecordComponentNode component : components) {
      code.push(31);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      code.loadThis();
      Type type = read(component);
      if (type.equals(OBJECT)) {
        code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
      } else if (type.equals(Type.LONG_TYPE)) {
        code.invokeStatic(Type.getType(Long.class), Method.getMethod("int hashCode(long)"));
      } else if (type.equals(Type.BOOLEAN_TYPE)) {
        code.invokeStatic(Type.getType(Boolean.class), Method.getMethod("int hashCode(boolean)"));
      }
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
    code.returnValue();
  }

  /**
   * Puts a component in its record's place on the stack, and gives its type there. A floating-point
   * number is boxed, because records compare those as their boxes do.
   */
  private Type read(RecordComponentNode component) {
    Type type = Type.getType(component.descriptor);
    code.getField(self, component.name, type);
    if (type.getSort() == Type.FLOAT || type.getSort() == Type.DOUBLE) {
      code.valueOf(type);
      return OBJECT;
    }
    return type.getSort() >= Type.ARRAY ? OBJECT : type;
  }

  private void returnAt(Label label, boolean result) {
    code.mark(label);
    code.getDelegate().visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    code.push(result);
    code.returnValue();
  }
}
