package dev.lamina.tests.laws;

import static org.assertj.core.api.Assertions.fail;

import dev.lamina.Layers;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.tests.laws.Facts.Fault;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Everything that a list of layers gives under {@link App}. */
record Outcome(
    Map<String, Object> values,
    Map<String, Object> origins,
    Map<String, Object> view,
    List<Fault> faults) {

  /** Getters first, so that they find nothing that a check has left behind. */
  static Outcome lazily(Layers layers) {
    App app = AppBinder.bind(layers);
    return new Outcome(
        Facts.of(app),
        Facts.of(AppBinder.origins(app)),
        Facts.of(AppBinder.binder().view(layers)),
        Fault.all(AppBinder.binder().check(layers)));
  }

  /** The check first, so that getters give what it kept. */
  static Outcome eagerly(Layers layers) {
    List<Fault> faults = Fault.all(AppBinder.binder().check(layers));
    App app = AppBinder.bind(layers);
    return new Outcome(
        Facts.of(app),
        Facts.of(AppBinder.origins(app)),
        Facts.of(AppBinder.binder().view(layers)),
        faults);
  }

  List<Fault> errors() {
    return faults.stream().filter(fault -> fault.severity() == Diagnostic.Severity.ERROR).toList();
  }

  void mustEqual(Outcome expected, String route) {
    mustAgree(route + ", value", values, expected.values);
    mustAgree(route + ", fault", Map.of("", faults), Map.of("", expected.faults));
    mustAgree(route + ", origin", origins, expected.origins);
    mustAgree(route + ", view", view, expected.view);
  }

  /** Names only the first path that differs, since there are hundreds. */
  static void mustAgree(String what, Map<String, ?> actual, Map<String, ?> expected) {
    if (actual.equals(expected)) {
      return;
    }
    Set<String> paths = new LinkedHashSet<>(expected.keySet());
    paths.addAll(actual.keySet());
    for (String path : paths) {
      if (!Objects.equals(actual.get(path), expected.get(path))) {
        fail(
            "%s at '%s':%n  %s%nshould be%n  %s", what, path, actual.get(path), expected.get(path));
      }
    }
  }
}
