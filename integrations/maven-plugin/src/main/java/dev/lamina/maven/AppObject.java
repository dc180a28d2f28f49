package dev.lamina.maven;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An object from the app's class loader, called by name.
 *
 * @param type the type whose public methods are called
 * @param value null for the type's static methods
 */
record AppObject(Class<?> type, @Nullable Object value) {
  static AppObject of(Object value) {
    return new AppObject(value.getClass(), value);
  }

  /** Calls the method that takes these arguments. */
  AppObject call(String name, Object... arguments) throws ReflectiveOperationException {
    for (Method method : type.getMethods()) {
      if (method.getName().equals(name) && accepts(method.getParameterTypes(), arguments)) {
        // The binder of a package-private schema is package-private too.
        method.setAccessible(true);
        return new AppObject(method.getReturnType(), method.invoke(value, arguments));
      }
    }
    throw new NoSuchMethodException(type.getName() + "." + name);
  }

  private static boolean accepts(Class<?>[] parameters, Object[] arguments) {
    boolean accepts = parameters.length == arguments.length;
    for (int i = 0; accepts && i < parameters.length; i++) {
      accepts = parameters[i].isInstance(arguments[i]);
    }
    return accepts;
  }

  /** What an exception from {@link #call} stands for. */
  static Throwable thrown(Throwable e) {
    return e instanceof InvocationTargetException && e.getCause() != null ? e.getCause() : e;
  }

  boolean has(String method) {
    return Stream.of(type.getMethods()).anyMatch(each -> each.getName().equals(method));
  }

  Object get() {
    return Objects.requireNonNull(value);
  }

  String text() {
    return String.valueOf(value);
  }

  List<AppObject> items() {
    return ((List<?>) get()).stream().map(AppObject::of).toList();
  }

  Optional<AppObject> optional() {
    return ((Optional<?>) get()).map(AppObject::of);
  }
}
