package dev.lamina.maven;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.plugin.MojoFailureException;

/**
 * The app's generated binder, on the app's own version of Lamina. It is reached by reflection on
 * the public API, so that the build's verdict is the one that the app would give.
 */
final class AppBinder {
  private static final String CONFIG_EXCEPTION = "dev.lamina.diagnostic.ConfigException";

  private final String schema;
  private final AppObject layersType;

  private final AppObject binder;
  private final String checkMethod;

  AppBinder(AppClasses app, String schema, boolean complete) throws MojoFailureException {
    this.schema = schema;
    try {
      layersType =
          new AppObject(app.find("dev.lamina.Layers").orElseThrow(PluginMessages::noLamina), null);
      binder = findBinder(app, schema).call("binder");
    } catch (ReflectiveOperationException | LinkageError e) {
      throw PluginMessages.cannotRun(schema, AppObject.thrown(e));
    }
    checkMethod = complete ? "check" : "checkPartial";
    if (!binder.has(checkMethod)) {
      throw PluginMessages.tooOldForPartial();
    }
  }

  private static AppObject findBinder(AppClasses app, String name) throws MojoFailureException {
    Class<?> named = app.find(name).orElseThrow(() -> PluginMessages.noSchema(name));
    Optional<Class<?>> generated = app.find(named.getName().replace('$', '_') + "Binder");
    AppObject type = new AppObject(generated.orElse(named), null);
    if (!type.type().getName().endsWith("Binder") || !type.has("binder")) {
      throw PluginMessages.noBinder(name);
    }
    return type;
  }

  /** The faults in reading these files, or else in binding them. */
  List<Fault> check(List<Path> files, ReadOptions options) throws MojoFailureException {
    try {
      return faults(files, options);
    } catch (ReflectiveOperationException | LinkageError | TypeNotPresentException e) {
      throw PluginMessages.cannotRun(schema, AppObject.thrown(e));
    }
  }

  private List<Fault> faults(List<Path> files, ReadOptions options)
      throws ReflectiveOperationException {
    List<Fault> faults = new ArrayList<>();
    try {
      for (AppObject found : binder.call(checkMethod, read(files, options).get()).items()) {
        faults.add(Fault.of(found));
      }
    } catch (InvocationTargetException e) {
      Throwable thrown = AppObject.thrown(e);
      if (!thrown.getClass().getName().equals(CONFIG_EXCEPTION)) {
        throw e;
      }
      for (AppObject found : AppObject.of(thrown).call("diagnostics").items()) {
        faults.add(Fault.of(found));
      }
    }
    return faults;
  }

  private AppObject read(List<Path> files, ReadOptions options)
      throws ReflectiveOperationException {
    AppObject builder = builder(files, options);
    builder.call("profiles", (Object) options.profiles().toArray(String[]::new));
    if (options.placeholders()) {
      builder.call("placeholders");
    }
    if (options.followExtends()) {
      builder.call("followExtends");
    }
    if (!options.context().isEmpty()) {
      builder.call("tomlContext", tables(build(builder(options.context(), options))));
    }
    return build(builder);
  }

  /** Lamina 0.1.0 cannot mask a schema's secrets in a file that does not parse. */
  private AppObject build(AppObject builder) throws ReflectiveOperationException {
    return binder.has("read") ? binder.call("read", builder.get()) : builder.call("build");
  }

  private AppObject builder(List<Path> files, ReadOptions options)
      throws ReflectiveOperationException {
    AppObject builder = layersType.call("builder").call("environment", options.environment());
    for (Path file : files) {
      builder.call("file", file);
    }
    return builder;
  }

  /** As {@code ConfigValue}s, which keep their places in the context's files. */
  private static Map<String, Object> tables(AppObject layers) throws ReflectiveOperationException {
    AppObject root = layers.call("root");
    Map<String, Object> tables = new LinkedHashMap<>();
    for (AppObject key : root.call("keys").items()) {
      tables.put(key.text(), root.call("get", key.text()).get());
    }
    return tables;
  }
}
