package dev.lamina.processor.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Tells the types that the compiler has as source from those that it has as class files. */
public final class Provenance {
  private final Elements elements;
  private final Filer filer;
  private final @Nullable SyntaxTrees trees;
  private final Set<String> roots = new HashSet<>();
  private final Set<String> rootsOfRound = new HashSet<>();

  public Provenance(ProcessingEnvironment environment) {
    elements = environment.getElementUtils();
    filer = environment.getFiler();
    trees = findTrees(environment);
  }

  private static @Nullable SyntaxTrees findTrees(ProcessingEnvironment environment) {
    try {
      return SyntaxTrees.of(environment);
    } catch (LinkageError noJavac) {
      return null;
    }
  }

  public void beginRound(Set<? extends Element> rootElements) {
    rootsOfRound.clear();
    ElementFilter.typesIn(rootElements).forEach(type -> rootsOfRound.add(topLevelName(type)));
    roots.addAll(rootsOfRound);
  }

  /** Being a root does not prove it: an incremental build names class files as roots too. */
  public boolean isSource(Element element) {
    return trees != null ? trees.hasSource(Sites.topLevel(element)) : isRoot(element);
  }

  /** Whether another processor may still be rewriting it, as only javac lets one do. */
  boolean isFreshSource(Element element) {
    return isJavac() && rootsOfRound.contains(topLevelName(element)) && isSource(element);
  }

  /** Whether it is a class file that an earlier run of this same build made. */
  boolean isEarlierOutput(TypeElement type) {
    return !isSource(type)
        && (isRoot(type) || read(StandardLocation.CLASS_OUTPUT, "", classFile(type)).isPresent());
  }

  /** Before JDK 22, javac does not show the type annotations in a class file. */
  boolean mayHideTypeAnnotations(TypeElement type) {
    ModuleElement module = elements.getModuleOf(type);
    boolean isJdks =
        module != null && module.getQualifiedName().toString().matches("(java|jdk)\\..*");
    return !(isJavac() && Runtime.version().feature() >= 22) && !isJdks && !isSource(type);
  }

  boolean isJavac() {
    return trees != null;
  }

  @Nullable Literal returnedBy(Element method) {
    return trees == null ? null : trees.returnedBy(method);
  }

  Optional<byte[]> classBytes(TypeElement type) {
    return resource(type, classFile(type));
  }

  /** A file in the folder or jar that a type's class file may have come from. */
  Optional<byte[]> resource(TypeElement type, String path) {
    ModuleElement module = elements.getModuleOf(type);
    if (module == null || module.isUnnamed()) {
      return read(StandardLocation.CLASS_PATH, "", path)
          .or(() -> read(StandardLocation.CLASS_OUTPUT, "", path));
    }
    // An incremental build finds the module's own classes in a patch or in the output folder.
    String inModule = module.getQualifiedName() + "/";
    return read(StandardLocation.MODULE_PATH, inModule, path)
        .or(() -> read(StandardLocation.PATCH_MODULE_PATH, inModule, path))
        .or(() -> read(StandardLocation.CLASS_OUTPUT, "", path));
  }

  private Optional<byte[]> read(StandardLocation location, String module, String path) {
    try (InputStream in = filer.getResource(location, module, path).openInputStream()) {
      return Optional.of(in.readAllBytes());
    } catch (IOException | RuntimeException e) {
      // javac throws a NullPointerException for a module that is not at this location.
      return Optional.empty();
    }
  }

  private String classFile(TypeElement type) {
    return elements.getBinaryName(type).toString().replace('.', '/') + ".class";
  }

  private boolean isRoot(Element element) {
    return roots.contains(topLevelName(element));
  }

  private static String topLevelName(Element element) {
    return Sites.topLevel(element).getQualifiedName().toString();
  }
}
