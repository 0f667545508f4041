package dev.beanpole.internal.reflect;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Generates a subclass that sends some methods to an {@link InvocationHandler}. The class has no
 * static state, so containers share it without keeping each other alive.
 */
public final class Subclasses {
  private static final String PROXY = "$$Advised";
  private static final String HANDLER = "$beanpoleHandler";
  private static final String METHODS = "$beanpoleMethods";
  private static final String HANDLER_TYPE = Type.getDescriptor(InvocationHandler.class);
  private static final String METHODS_TYPE = Type.getDescriptor(Method[].class);

  /**
   * Gives the method that every serialisable subclass has, since its handler is transient. It is
   * generated private, so that the class keeps the name and serial version that streams have.
   */
  private interface Replacing {
    @SuppressWarnings("UnusedMethod")
    Object writeReplace();
  }

  private final Class<?> base;
  private final Class<?> superclass;
  private final List<Method> methods;
  private final String name;
  private final List<Class<?>> interfaces;
  private final @Nullable ClassLoader outside;

  // Each may cost a new class, so it is made once. A race makes two that work alike.
  private volatile @Nullable Class<?> defined;
  private volatile @Nullable Constructor<?> allocator;

  Subclasses(Class<?> base, Collection<Method> overridden) {
    this(base, base.isInterface() ? List.of(base) : List.of(), overridden, "$$Beanpole", null);
  }

  /**
   * Describes a proxy class, which unlike the container's own subclasses is not taken for its base.
   *
   * @param outside a loader that sees the interfaces, for a base class of the JDK's
   */
  public static Subclasses forProxy(
      Class<?> base,
      List<Class<?>> interfaces,
      Collection<Method> overridden,
      ClassLoader outside) {
    return new Subclasses(base, interfaces, overridden, PROXY, outside);
  }

  private Subclasses(
      Class<?> base,
      List<Class<?>> interfaces,
      Collection<Method> overridden,
      String kind,
      @Nullable ClassLoader outside) {
    this.base = base;
    this.interfaces = interfaces;
    this.outside = outside;
    this.superclass = base.isInterface() ? Object.class : base;
    this.methods = new ArrayList<>(overridden);
    methods.sort(
        Comparator.comparing(Method::getName)
            .thenComparing(method -> Type.getMethodDescriptor(method)));
    StringBuilder shape = new StringBuilder(interfaces.toString());
    for (Method method : methods)
      shape.append(method.getName()).append(Type.getMethodDescriptor(method));
    // A class of the same name is taken to be the same, so the name has 64 bits of its shape.
    long key = 0;
    for (int i = 0; i < shape.length(); i++) key = (key ^ shape.charAt(i)) * 0x100000001B3L;
    this.name =
        (Classes.isJdk(base) ? "beanpole." : "") + base.getName() + kind + Long.toHexString(key);
    if (needsWriteReplace()) methods.add(Replacing.class.getMethods()[0]);
  }

  private boolean needsWriteReplace() {
    return Stream.concat(Stream.of(base), interfaces.stream())
            .anyMatch(Serializable.class::isAssignableFrom)
        && methods.stream().noneMatch(Subclasses::isWriteReplace)
        && Members.named(base, "writeReplace").stream().noneMatch(Subclasses::isInherited);
  }

  /** A class with a {@code writeReplace} of its own has that run. */
  private static boolean isInherited(Method own) {
    int access = own.getModifiers();
    return Modifier.isFinal(access)
        || !(Modifier.isPrivate(access) || Classes.isJdk(own.getDeclaringClass()));
  }

  /** Tells whether a handler is asked for what a stream is to have in the object's place. */
  public static boolean isWriteReplace(Method method) {
    return method.getName().equals("writeReplace")
        && method.getParameterCount() == 0
        && method.getReturnType() == Object.class;
  }

  public static boolean isProxyClass(Class<?> type) {
    return type.isSynthetic() && type.getName().contains(PROXY);
  }

  /** Returns the handler of an instance of a generated class, or null for any other object. */
  public static @Nullable InvocationHandler handlerOf(Object proxy) {
    Class<?> type = proxy.getClass();
    if (!isProxyClass(type) && Classes.userClass(type) == type) return null;
    try {
      return (InvocationHandler) Members.get(type.getDeclaredField(HANDLER), proxy);
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }

  /**
   * Makes an instance with the counterpart of one of the base's constructors. The handler applies
   * once that has run. If it returns itself, the base's own method runs.
   */
  public Object instantiate(
      Executable constructor, @Nullable Object[] arguments, InvocationHandler handler)
      throws Throwable {
    Constructor<?> counterpart =
        generated().getDeclaredConstructor(constructor.getParameterTypes());
    counterpart.trySetAccessible();
    return attach(requireNonNull(Members.call(counterpart, null, arguments)), handler);
  }

  /** Makes an instance without running a constructor, as a proxy whose own state is never used. */
  public Object allocate(InvocationHandler handler) throws ReflectiveOperationException {
    Constructor<?> known = allocator;
    if (known == null) {
      // By name, so that the module jdk.unsupported is needed only here.
      Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
      known =
          (Constructor<?>)
              factory
                  .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                  .invoke(
                      factory.getMethod("getReflectionFactory").invoke(null),
                      generated(),
                      Object.class.getConstructor());
      allocator = known;
    }
    return attach(known.newInstance(), handler);
  }

  private Object attach(Object instance, InvocationHandler handler)
      throws ReflectiveOperationException {
    set(instance, METHODS, methods.toArray(new Method[0]));
    set(instance, HANDLER, handler);
    return instance;
  }

  private static void set(Object instance, String name, Object value)
      throws ReflectiveOperationException {
    Field field = instance.getClass().getDeclaredField(name);
    field.trySetAccessible();
    field.set(instance, value);
  }

  private Class<?> generated() throws IllegalAccessException {
    Class<?> known = defined;
    if (known == null) {
      known = define();
      defined = known;
    }
    return known;
  }

  private Class<?> define() throws IllegalAccessException {
    if (Classes.isJdk(base)) return new OwnLoader(outside).define(name, bytes(name));
    synchronized (Subclasses.class) {
      Subclasses.class.getModule().addReads(base.getModule());
      // A parent loader may have a subclass of its own copy of the base.
      for (String free = name; ; free += "0") {
        Class<?> existing = Classes.find(free, base.getClassLoader());
        if (existing == null)
          return MethodHandles.privateLookupIn(base, MethodHandles.lookup())
              .defineClass(bytes(free));
        if (existing.getClassLoader() == base.getClassLoader()) return existing;
      }
    }
  }

  /** The JDK's packages are closed to new classes. */
  private static final class OwnLoader extends ClassLoader {
    OwnLoader(@Nullable ClassLoader parent) {
      super(parent);
    }

    Class<?> define(String name, byte[] bytes) {
      return defineClass(name, bytes, 0, bytes.length);
    }
  }

  private byte[] bytes(String className) {
    String self = className.replace('.', '/');
    ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    out.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
        self,
        null,
        Type.getInternalName(superclass),
        interfaces.stream().map(Type::getInternalName).toArray(String[]::new));
    int hidden = Opcodes.ACC_PRIVATE | Opcodes.ACC_TRANSIENT;
    out.visitField(hidden | Opcodes.ACC_VOLATILE, HANDLER, HANDLER_TYPE, null, null).visitEnd();
    out.visitField(hidden, METHODS, METHODS_TYPE, null, null).visitEnd();
    for (Constructor<?> constructor : Declarations.constructors(superclass)) {
      if (Declarations.mentionsAbsent(constructor)) continue;
      String descriptor = Type.getConstructorDescriptor(constructor);
      callSuper(
          out.visitMethod(Opcodes.ACC_PUBLIC, "<init>", descriptor, null, null),
          superclass,
          "<init>",
          descriptor);
    }
    for (int i = 0; i < methods.size(); i++) override(out, self, methods.get(i), i);
    out.visitEnd();
    return out.toByteArray();
  }

  private void override(ClassWriter out, String self, Method method, int index) {
    String descriptor = Type.getMethodDescriptor(method);
    boolean added = method.getDeclaringClass() == Replacing.class;
    if (added) warnWhenRead(out);
    int access = added ? Opcodes.ACC_PRIVATE : Opcodes.ACC_PUBLIC;
    MethodVisitor code = out.visitMethod(access, method.getName(), descriptor, null, null);
    Label original = new Label();
    Label declined = new Label();
    loadField(code, self, HANDLER, HANDLER_TYPE);
    code.visitJumpInsn(Opcodes.IFNULL, original);
    loadField(code, self, HANDLER, HANDLER_TYPE);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    loadField(code, self, METHODS, METHODS_TYPE);
    code.visitLdcInsn(index);
    code.visitInsn(Opcodes.AALOAD);
    packArguments(code, method.getParameterTypes());
    code.visitMethodInsn(
        Opcodes.INVOKEINTERFACE,
        Type.getInternalName(InvocationHandler.class),
        "invoke",
        "(Ljava/lang/Object;Ljava/lang/reflect/Method;[Ljava/lang/Object;)Ljava/lang/Object;",
        true);
    code.visitInsn(Opcodes.DUP);
    loadField(code, self, HANDLER, HANDLER_TYPE);
    code.visitJumpInsn(Opcodes.IF_ACMPEQ, declined);
    returnAs(code, method.getReturnType());
    code.visitLabel(declined);
    code.visitFrame(Opcodes.F_SAME1, 0, null, 1, new Object[] {"java/lang/Object"});
    code.visitInsn(Opcodes.POP);
    code.visitLabel(original);
    code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    if (added) {
      code.visitVarInsn(Opcodes.ALOAD, 0);
      end(code, Opcodes.ARETURN);
    } else {
      callSuper(code, base, method.getName(), descriptor);
    }
  }

  /** Only a stream of format 1 has an instance of the class itself, and that has no handler. */
  private void warnWhenRead(ClassWriter out) {
    String logger = Type.getInternalName(System.Logger.class);
    String level = Type.getDescriptor(System.Logger.Level.class);
    MethodVisitor code =
        out.visitMethod(
            Opcodes.ACC_PRIVATE, "readObject", "(Ljava/io/ObjectInputStream;)V", null, null);
    code.visitLdcInsn("dev.beanpole");
    String byName = "(Ljava/lang/String;)L" + logger + ";";
    code.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/System", "getLogger", byName, false);
    code.visitFieldInsn(Opcodes.GETSTATIC, logger + "$Level", "WARNING", level);
    code.visitLdcInsn(
        "a "
            + base.getName()
            + " was stored without what its container gave it, such as a proxy's state and advice; get the bean anew");
    code.visitMethodInsn(
        Opcodes.INVOKEINTERFACE, logger, "log", "(" + level + "Ljava/lang/String;)V", true);
    end(code, Opcodes.RETURN);
  }

  private static void loadField(MethodVisitor code, String owner, String field, String type) {
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitFieldInsn(Opcodes.GETFIELD, owner, field, type);
  }

  private static void packArguments(MethodVisitor code, Class<?>[] parameters) {
    code.visitLdcInsn(parameters.length);
    code.visitTypeInsn(Opcodes.ANEWARRAY, "java/lang/Object");
    int slot = 1;
    for (int i = 0; i < parameters.length; i++) {
      Type type = Type.getType(parameters[i]);
      code.visitInsn(Opcodes.DUP);
      code.visitLdcInsn(i);
      code.visitVarInsn(type.getOpcode(Opcodes.ILOAD), slot);
      Type boxed = Type.getType(Classes.wrap(parameters[i]));
      if (parameters[i].isPrimitive())
        code.visitMethodInsn(
            Opcodes.INVOKESTATIC,
            boxed.getInternalName(),
            "valueOf",
            Type.getMethodDescriptor(boxed, type),
            false);
      code.visitInsn(Opcodes.AASTORE);
      slot += type.getSize();
    }
  }

  private static void returnAs(MethodVisitor code, Class<?> result) {
    Type type = Type.getType(result);
    if (result != void.class) {
      String boxed = Type.getInternalName(Classes.wrap(result));
      code.visitTypeInsn(Opcodes.CHECKCAST, boxed);
      if (result.isPrimitive())
        code.visitMethodInsn(
            Opcodes.INVOKEVIRTUAL,
            boxed,
            result.getName() + "Value",
            Type.getMethodDescriptor(type),
            false);
    }
    code.visitInsn(type.getOpcode(Opcodes.IRETURN));
  }

  private static void callSuper(
      MethodVisitor code, Class<?> owner, String method, String descriptor) {
    code.visitVarInsn(Opcodes.ALOAD, 0);
    int slot = 1;
    for (Type parameter : Type.getArgumentTypes(descriptor)) {
      code.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), slot);
      slot += parameter.getSize();
    }
    code.visitMethodInsn(
        Opcodes.INVOKESPECIAL,
        Type.getInternalName(owner),
        method,
        descriptor,
        owner.isInterface());
    end(code, Type.getReturnType(descriptor).getOpcode(Opcodes.IRETURN));
  }

  private static void end(MethodVisitor code, int returning) {
    code.visitInsn(returning);
    code.visitMaxs(0, 0);
    code.visitEnd();
  }
}
