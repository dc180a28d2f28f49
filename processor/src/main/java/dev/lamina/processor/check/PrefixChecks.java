package dev.lamina.processor.check;

import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.processor.model.Prefix;
import dev.lamina.processor.model.Schema;
import dev.lamina.processor.report.Message;
import dev.lamina.processor.report.Problems;
import org.jspecify.annotations.Nullable;

/** A prefix must be a fixed path of keys that every source can spell. */
final class PrefixChecks {
  private PrefixChecks() {}

  static void check(Schema schema, Problems problems) {
    Prefix prefix = schema.prefix();
    String fault = prefix.isEmpty() ? null : fault(prefix);
    if (fault != null) {
      problems.add(schema.root().site(), Message.INVALID_PREFIX, prefix.text(), fault);
    }
  }

  private static @Nullable String fault(Prefix prefix) {
    String text = prefix.text();
    if (text.contains("${")) {
      return "has a placeholder; write a fixed path, or call binder().at(path) at run time";
    } else if (text.chars().anyMatch(c -> Character.isSpaceChar(c) || Character.isISOControl(c))) {
      return "has a blank; remove it, or join the words with a dash";
    } else if (text.startsWith(".") || text.endsWith(".")) {
      return "starts or ends with a dot; remove that dot";
    } else if (!prefix.isPath() && text.contains("[")) {
      return "has an index or a bracket; write only keys, and bind a list with a List getter";
    } else if (!prefix.isPath() && text.contains("\"")) {
      return "has a stray quote; put quotes around a whole key, and only if it holds a dot";
    } else if (!prefix.isPath()
        || prefix.keys().stream().anyMatch(key -> KeyNames.relaxed(key).isEmpty())) {
      return "has a step that is no name; write names with one dot between them, as in app.mail";
    }
    return null;
  }
}
