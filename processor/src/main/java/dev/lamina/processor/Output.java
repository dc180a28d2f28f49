package dev.lamina.processor;

import com.palantir.javapoet.ClassName;
import dev.lamina.processor.describe.JsonSchemaWriter;
import dev.lamina.processor.describe.ReferenceWriter;
import dev.lamina.processor.model.Schema;
import dev.lamina.processor.read.Notes;
import dev.lamina.processor.read.Sites;
import dev.lamina.processor.report.Message;
import dev.lamina.processor.report.Problems;
import dev.lamina.processor.report.Site;
import dev.lamina.processor.write.BinderWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.tools.StandardLocation;

/** Writes the generated files, each with one originating element, as Gradle needs. */
final class Output {
  private final Map<ClassName, ClassName> rootsByBinder = new HashMap<>();
  private final Set<String> sheets = new HashSet<>();

  void write(Filer filer, Schema schema, Site root, Problems problems) {
    ClassName binder = schema.binder();
    ClassName rival = rootsByBinder.putIfAbsent(binder, schema.rootType());
    if (rival != null) {
      problems.add(root, Message.BINDER_NAME_CLASH, binder, "that is the binder of " + rival);
      return;
    }
    String source = BinderWriter.write(schema, LaminaProcessor.class.getName());
    try (Writer writer =
        filer.createSourceFile(binder.canonicalName(), root.element()).openWriter()) {
      writer.write(source);
    } catch (FilerException e) {
      problems.add(root, Message.BINDER_NAME_CLASH, binder, "that class exists already");
    } catch (IOException e) {
      problems.add(root, Message.CANNOT_WRITE, binder, e);
    }
    String stem = "META-INF/lamina/" + schema.rootType().canonicalName();
    writeResource(filer, stem + ".schema.json", JsonSchemaWriter.write(schema), root, problems);
    writeResource(filer, stem + ".md", ReferenceWriter.write(schema), root, problems);
  }

  /** Each stems from its own type, so Gradle keeps it for as long as it keeps that class file. */
  void write(Filer filer, Notes.Sheet sheet, Problems problems) {
    if (sheets.add(sheet.path())) {
      writeResource(filer, sheet.path(), sheet.text(), Sites.of(sheet.type()), problems);
    }
  }

  /** As bytes, since the Filer's own writer would use the encoding of the sources. */
  private static void writeResource(
      Filer filer, String path, String text, Site origin, Problems problems) {
    try (OutputStream out =
        filer
            .createResource(StandardLocation.CLASS_OUTPUT, "", path, origin.element())
            .openOutputStream()) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      problems.add(origin, Message.CANNOT_WRITE, path, e);
    }
  }
}
