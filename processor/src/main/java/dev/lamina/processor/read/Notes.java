package dev.lamina.processor.read;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * What only a type's source tells: its Javadoc, and the constants that its default methods return.
 * They are kept in a file beside the classes, for the builds that see just the class file.
 */
public final class Notes {
  private static final String FOLDER = "META-INF/lamina-notes/";

  private final Elements elements;
  private final Provenance provenance;
  private final Map<TypeElement, Optional<Properties>> byType = new LinkedHashMap<>();

  /** A file to write, with the type that it stems from. */
  public record Sheet(TypeElement type, String path, String text) {}

  /** Good for one round, as elements are. */
  public Notes(Elements elements, Provenance provenance) {
    this.elements = elements;
    this.provenance = provenance;
  }

  Javadoc javadoc(Element element) {
    return new Javadoc(get(element, "doc"), get(element, "deprecated"));
  }

  @Nullable Literal returnedBy(Element method) {
    String[] parts = get(method, "returns").split(":", 2);
    return Stream.of(Literal.Form.values())
        .filter(form -> form.name().equals(parts[0]) && parts.length == 2)
        .map(form -> new Literal(form, parts[1]))
        .findFirst()
        .orElse(null);
  }

  /** Whether a clean build would have had this type's source, and no notes stand in for it. */
  boolean areLost(TypeElement type) {
    return of(type).isEmpty() && provenance.isEarlierOutput(type);
  }

  /** Takes notes on an annotated element's type, which may be a section with no root here. */
  public void include(Element element) {
    Element type = element instanceof TypeElement ? element : Sites.owner(element);
    if (SchemaReader.isInterfaceOrRecord(type)) {
      var unused = of((TypeElement) type);
    }
  }

  /** The files for the types that were read from source, less the defaults of these getters. */
  public List<Sheet> sheets(Set<Element> secretGetters) {
    for (Element getter : secretGetters) {
      of(typeOf(getter)).ifPresent(notes -> notes.remove(key(getter, "returns")));
    }
    return byType.keySet().stream()
        .filter(provenance::isSource)
        .map(type -> new Sheet(type, path(type), text(of(type).orElseThrow())))
        .toList();
  }

  private String get(Element element, String what) {
    return of(typeOf(element)).map(notes -> notes.getProperty(key(element, what))).orElse("");
  }

  private Optional<Properties> of(TypeElement type) {
    return byType.computeIfAbsent(
        type,
        t ->
            provenance.isSource(t)
                ? Optional.of(fromSource(t))
                : provenance.resource(t, path(t)).flatMap(Notes::parse));
  }

  private Properties fromSource(TypeElement type) {
    List<Element> all = new ArrayList<>(List.of(type));
    all.addAll(type.getRecordComponents());
    ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .filter(SectionReader::hasGetterShape)
        .filter(method -> !method.getModifiers().contains(Modifier.PRIVATE))
        .forEach(all::add);
    Properties notes = new Properties();
    for (Element element : all) {
      Javadoc javadoc = Javadoc.of(elements, element);
      notes.setProperty(key(element, "doc"), javadoc.description());
      notes.setProperty(key(element, "deprecated"), javadoc.deprecation());
      Literal literal =
          element instanceof ExecutableElement method
                  && method.isDefault()
                  && Placement.isKeyShaped(method)
              ? provenance.returnedBy(method)
              : null;
      if (literal != null) {
        notes.setProperty(key(element, "returns"), literal.form() + ":" + literal.text());
      }
    }
    notes.values().removeIf(""::equals);
    return notes;
  }

  private static String key(Element element, String what) {
    if (element instanceof TypeElement) {
      return what;
    }
    String suffix =
        element instanceof ExecutableElement
            ? "()."
            : element instanceof VariableElement ? ".field." : ".";
    return element.getSimpleName() + suffix + what;
  }

  private static TypeElement typeOf(Element element) {
    return (TypeElement) (element instanceof TypeElement ? element : Sites.owner(element));
  }

  private String path(TypeElement type) {
    return FOLDER + elements.getBinaryName(type) + ".properties";
  }

  private static Optional<Properties> parse(byte[] bytes) {
    Properties notes = new Properties();
    try {
      notes.load(new ByteArrayInputStream(bytes));
      return Optional.of(notes);
    } catch (IOException | IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  /** Sorted and without the date, so that a build is reproducible. */
  private static String text(Properties notes) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      notes.store(out, null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(StandardCharsets.ISO_8859_1)
        .lines()
        .filter(line -> !line.startsWith("#"))
        .sorted()
        .map(line -> line + "\n")
        .collect(Collectors.joining());
  }
}
