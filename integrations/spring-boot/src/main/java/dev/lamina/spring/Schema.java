package dev.lamina.spring;

import dev.lamina.Binder;
import dev.lamina.annotations.ConfigSchema;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.AnnotationVisitor;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.util.ReflectionUtils;

/** A type that {@link EnableConfigSchemas} names, with its generated binder. */
record Schema(Class<?> type, Binder<?> binder, String prefix) {
  static Schema of(Class<?> type) {
    String name = simpleNames(type) + "Binder";
    String qualified = type.getPackageName().isEmpty() ? name : type.getPackageName() + "." + name;
    try {
      Method binder =
          Class.forName(qualified, true, type.getClassLoader()).getDeclaredMethod("binder");
      ReflectionUtils.makeAccessible(binder);
      return new Schema(type, (Binder<?>) binder.invoke(null), prefixOf(type));
    } catch (ReflectiveOperationException e) {
      throw SpringMessages.noBinder(type, qualified, e);
    }
  }

  private static String simpleNames(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return (outer == null ? "" : simpleNames(outer) + "_") + type.getSimpleName();
  }

  /** The annotation is kept in the class file only, where reflection does not see it. */
  private static String prefixOf(Class<?> type) {
    StringBuilder prefix = new StringBuilder();
    AnnotationVisitor elements =
        new AnnotationVisitor(SpringAsmInfo.ASM_VERSION) {
          @Override
          public void visit(String name, Object value) {
            prefix.append(name.equals("prefix") ? value : "");
          }
        };
    String wanted = ConfigSchema.class.descriptorString();
    ClassVisitor annotations =
        new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
          @Override
          public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            return descriptor.equals(wanted) ? elements : null;
          }
        };
    try (InputStream in =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      new ClassReader(in).accept(annotations, ClassReader.SKIP_CODE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return prefix.toString();
  }

  /** Whether a key, or a variable, lies under the prefix. */
  boolean covers(String path) {
    String start = plain(prefix).replace("_", "") + ".";
    return prefix.isEmpty()
        || (plain(path).replace("_", "") + ".").startsWith(start)
        || (plain(path).replace('_', '.') + ".").startsWith(start);
  }

  private static String plain(String path) {
    return path.replaceAll("[-\"]", "").toLowerCase(Locale.ROOT);
  }
}
