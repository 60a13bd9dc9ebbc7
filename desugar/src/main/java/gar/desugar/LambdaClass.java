package gar.desugar;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The class that {@link java.lang.invoke.LambdaMetafactory} would make for a call site. */
record LambdaClass(String name, InvokeDynamicInsnNode site) {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final String INSTANCE = "INSTANCE";
  private static final String FACTORY = "of";

  /** It joins the nest of its {@code host}, and so may call private methods. */
  ClassNode build(ClassNode host) {
    ClassNode type = new ClassNode();
    String[] interfaces = {functionalInterface().getInternalName()};
    type.visit(
        host.version, ACC_FINAL | ACC_SYNTHETIC, name, null, OBJECT.getInternalName(), interfaces);
    type.visitNestHost(host.name);
    host.visitNestMember(name);
    addConstructor(type);
    addFactory(type);
    addFunction(type);
    return type;
  }

  /** What takes the place of the call site. A lambda that captures nothing is made once. */
  AbstractInsnNode creation() {
    return captured().length == 0
        ? new FieldInsnNode(
            Opcodes.GETSTATIC, name, INSTANCE, functionalInterface().getDescriptor())
        : new MethodInsnNode(Opcodes.INVOKESTATIC, name, FACTORY, site.desc);
  }

  private void addConstructor(ClassNode type) {
    GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor(), null, null, type);
    code.loadThis();
    code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
    for (int i = 0; i < captured().length; i++) {
      type.visitField(ACC_PRIVATE | ACC_FINAL, field(i), captured()[i].getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(i);
      code.putField(self(), field(i), captured()[i]);
    }
    code.returnValue();
  }

  private void addFactory(ClassNode type) {
    boolean once = captured().length == 0;
    Method method = once ? Method.getMethod("void <clinit>()") : new Method(FACTORY, site.desc);
    GeneratorAdapter code = new GeneratorAdapter(ACC_STATIC, method, null, null, type);
    code.newInstance(self());
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self(), constructor());
    if (once) {
      type.visitField(
          ACC_STATIC | ACC_FINAL, INSTANCE, functionalInterface().getDescriptor(), null, null);
      code.putStatic(self(), INSTANCE, functionalInterface());
    }
    code.returnValue();
  }

  private void addFunction(ClassNode type) {
    Type erased = (Type) site.bsmArgs[0];
    Handle target = (Handle) site.bsmArgs[1];
    Type specific = (Type) site.bsmArgs[2];
    Type owner = Type.getObjectType(target.getOwner());
    boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    GeneratorAdapter code =
        new GeneratorAdapter(
            ACC_PUBLIC, new Method(site.name, erased.getDescriptor()), null, null, type);
    if (constructs) {
      code.newInstance(owner);
      code.dup();
    } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
      wanted.add(0, owner);
    }
    for (int i = 0; i < captured().length; i++) {
      code.loadThis();
      code.getField(self(), field(i), captured()[i]);
    }
    for (int i = 0; i < erased.getArgumentCount(); i++) {
      code.loadArg(i);
      convert(
          code,
          erased.getArgumentTypes()[i],
          specific.getArgumentTypes()[i],
          wanted.get(captured().length + i));
    }
    code.visitMethodInsn(
        opcode(target),
        target.getOwner(),
        target.getName(),
        target.getDesc(),
        target.isInterface());
    if (erased.getReturnType().getSort() != Type.VOID) {
      Type given = constructs ? owner : Type.getReturnType(target.getDesc());
      convert(code, given, given, erased.getReturnType());
    }
    code.returnValue();
  }

  private static int opcode(Handle target) {
    return switch (target.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
      default -> target.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    };
  }

  /** Converts the top of the stack, which is declared as one type and known to be another. */
  private static void convert(GeneratorAdapter code, Type declared, Type known, Type wanted) {
    if (isPrimitive(declared) && isPrimitive(wanted)) {
      code.cast(declared, wanted);
    } else if (isPrimitive(declared)) {
      code.valueOf(declared);
    } else if (isPrimitive(wanted)) {
      Type inside = known.equals(Type.getType(Character.class)) ? Type.CHAR_TYPE : wanted;
      code.unbox(inside);
      code.cast(inside, wanted);
    } else if (!declared.equals(wanted)) {
      code.checkCast(wanted);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  private Type self() {
    return Type.getObjectType(name);
  }

  private Type functionalInterface() {
    return Type.getReturnType(site.desc);
  }

  private Type[] captured() {
    return Type.getArgumentTypes(site.desc);
  }

  private Method constructor() {
    return new Method("<init>", Type.VOID_TYPE, captured());
  }

  private static String field(int index) {
    return "captured" + index;
  }
}
