package dev.lamina.processor;

import com.google.auto.service.AutoService;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.processor.check.SchemaChecker;
import dev.lamina.processor.model.Schema;
import dev.lamina.processor.read.Notes;
import dev.lamina.processor.read.Placement;
import dev.lamina.processor.read.Provenance;
import dev.lamina.processor.read.SchemaReader;
import dev.lamina.processor.read.Sites;
import dev.lamina.processor.report.Message;
import dev.lamina.processor.report.Problems;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Generates a binder, a JSON Schema and a reference page for each {@link ConfigSchema}. Put it on
 * the processor path, as in {@code javac -processorpath ...}; nothing calls it directly.
 *
 * <p>Each schema passes through three stages:
 *
 * <ol>
 *   <li>{@code read} turns the compiler's elements into the plain data of {@code model}, and
 *       reports what has no place there, such as a raw type.
 *   <li>{@code check} reports what is wrong with that model, such as a policy on the wrong type.
 *   <li>{@code write} and {@code describe} turn a faultless model into text.
 * </ol>
 *
 * <p>The first two carry on after an error, and an error costs only the schemas that it touches. A
 * schema that names a type which does not exist yet is read again in each later round, since
 * another processor may generate it. So is one that names a class which Lombok has yet to fill in.
 */
@AutoService(Processor.class)
public final class LaminaProcessor extends AbstractProcessor {
  /** Elements do not outlive their round, so a waiting schema is kept by name. */
  private record Waiting(@Nullable String module, String type) {}

  private final Set<Waiting> waiting = new LinkedHashSet<>();
  private final Output output = new Output();

  @SuppressWarnings("NullAway.Init") // Set by init.
  private Provenance provenance;

  @SuppressWarnings("NullAway.Init")
  private Reporter reporter;

  /** For the compiler's service loader. */
  public LaminaProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    provenance = new Provenance(environment);
    reporter = new Reporter(provenance);
  }

  /** Includes what we emit: left unclaimed, it would fail a build under -Xlint:all -Werror. */
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("dev.lamina.annotations.*", "javax.annotation.processing.Generated");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // See getSupportedAnnotationTypes.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    provenance.beginRound(round.getRootElements());
    Notes notes = new Notes(processingEnv.getElementUtils(), provenance);
    List<TypeElement> roots = takeWaiting();
    for (TypeElement annotation : annotations) {
      for (Element element : round.getElementsAnnotatedWith(annotation)) {
        if (annotation.getQualifiedName().contentEquals(ConfigSchema.class.getName())) {
          if (element instanceof TypeElement root) {
            roots.add(root);
          }
        } else {
          Problems problems = new Problems();
          Placement.check(element, problems);
          reporter.print(processingEnv.getMessager(), problems, element);
          notes.include(element);
        }
      }
    }
    Set<Element> secretGetters = new HashSet<>();
    roots.forEach(root -> process(root, round, notes, secretGetters));
    for (Notes.Sheet sheet : notes.sheets(secretGetters)) {
      Problems problems = new Problems();
      output.write(processingEnv.getFiler(), sheet, problems);
      reporter.print(processingEnv.getMessager(), problems, sheet.type());
    }
    return true;
  }

  private void process(
      TypeElement root, RoundEnvironment round, Notes notes, Set<Element> secretGetters) {
    Problems problems = new Problems();
    try {
      Optional<Schema> schema = SchemaReader.read(processingEnv, provenance, notes, root, problems);
      schema.ifPresent(
          model ->
              model.secretProperties().forEach(key -> secretGetters.add(key.site().element())));
      boolean isEarly = problems.contains(Message.UNRESOLVED_TYPE) || problems.arePremature();
      if (isEarly && !round.processingOver()) {
        ModuleElement module = processingEnv.getElementUtils().getModuleOf(root);
        String moduleName =
            module == null || module.isUnnamed() ? null : module.getQualifiedName().toString();
        waiting.add(new Waiting(moduleName, root.getQualifiedName().toString()));
        return;
      }
      schema.ifPresent(model -> SchemaChecker.check(model, problems));
      // A source in the last round draws a warning. It comes to that only if the schema has
      // waited for a Lombok that does not run, or for a type that itself came in the last round.
      if (!problems.hasErrors() && !(round.processingOver() && round.errorRaised())) {
        output.write(processingEnv.getFiler(), schema.orElseThrow(), Sites.of(root), problems);
      }
    } catch (RuntimeException e) {
      problems.add(Sites.of(root), Message.INTERNAL_ERROR, stackTrace(e));
    }
    reporter.print(processingEnv.getMessager(), problems, root);
  }

  private List<TypeElement> takeWaiting() {
    Elements elements = processingEnv.getElementUtils();
    List<TypeElement> roots = new ArrayList<>();
    for (Waiting name : waiting) {
      roots.add(
          name.module() == null
              ? elements.getTypeElement(name.type())
              : elements.getTypeElement(elements.getModuleElement(name.module()), name.type()));
    }
    waiting.clear();
    return roots;
  }

  private static String stackTrace(RuntimeException e) {
    return Stream.of(e.getStackTrace())
        .map(frame -> "\n  at " + frame)
        .collect(Collectors.joining("", e.toString(), ""));
  }
}
