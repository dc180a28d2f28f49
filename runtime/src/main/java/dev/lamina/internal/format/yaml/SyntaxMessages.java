package dev.lamina.internal.format.yaml;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.text.Lines;
import dev.lamina.internal.text.Lookalikes;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.source.SourceInfo;
import java.util.Locale;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlVersionException;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * Puts the parser's exceptions in an author's words. Its own text is never passed on: it speaks of
 * tokens, and quotes characters of values that may be secret.
 */
final class SyntaxMessages {
  private static final String QUOTE_COLON = "put quotes around a value that contains \": \"";
  private static final int MAX_KEY_LENGTH = 1024;

  private final Reading reading;
  private final String text;

  /** Where the parser gave up. */
  private final int at;

  /** Where the construct that it was reading starts. */
  private final int opened;

  private SyntaxMessages(Reading reading, int at, int opened) {
    this.reading = reading;
    this.text = reading.text();
    this.at = Math.min(at, text.length());
    this.opened = Math.min(opened, this.at);
  }

  static Diagnostic explain(Reading reading, RuntimeException e, Offsets offsets, int position) {
    int at = offsets.of(position);
    if (!(e instanceof MarkedYamlEngineException marked)) {
      return new SyntaxMessages(reading, at, at).unmarked(e);
    }
    at = marked.getProblemMark().isPresent() ? offsets.of(marked.getProblemMark()) : at;
    int opened = marked.getContextMark().isPresent() ? offsets.of(marked.getContextMark()) : at;
    return new SyntaxMessages(reading, at, opened)
        .marked(String.valueOf(marked.getContext()), String.valueOf(marked.getProblem()));
  }

  private Diagnostic unmarked(RuntimeException e) {
    if (e instanceof YamlVersionException) {
      return error(
          "only version 1 of YAML can be read", Math.max(0, text.lastIndexOf("%YAML", at)));
    }
    if (e instanceof IllegalArgumentException && at > 1 && text.charAt(at - 2) == '\\') {
      return invalidEscape(at - 2);
    }
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (e instanceof ReaderException fault
          ? c == fault.getCodePoint()
          : !StreamReader.isPrintable(c)) {
        return controlCharacter(i);
      }
    }
    return error("this is not valid YAML", at);
  }

  private Diagnostic marked(String context, String problem) {
    if (problem.contains("DEL character")) {
      return controlCharacter(Math.max(0, text.indexOf(0x7f, opened)));
    }
    if (problem.contains("escape") && context.contains("double-quoted")) {
      return invalidEscape(Math.max(opened, text.lastIndexOf('\\', at)));
    }
    boolean inQuotes = context.contains("quoted scalar");
    int runaway = RunawayQuote.above(text, inQuotes ? opened : at);
    if (runaway >= 0) {
      return withLookalike(
          error("this quote is not closed on its line", runaway)
              .withDetail(
                  "the value runs on to the next such quote, and what follows that is not valid"),
          runaway);
    }
    if (inQuotes) {
      return withLookalike(error("this quote is never closed", opened), opened);
    }
    int tab = context.contains("flow") ? -1 : tabInIndentation(at);
    if (tab >= 0 || problem.contains("(TAB)")) {
      return error("YAML does not allow a tab as indentation", tab >= 0 ? tab : at)
          .withDetail("indent with spaces");
    }
    boolean lacksColon = problem.contains("could not find expected ':'");
    int dash = context.contains("flow") ? -1 : dashWithoutSpace(lacksColon ? opened : at);
    if (dash >= 0) {
      return error("this dash does not start a list item", dash).withDetail(Slips.SPACE_AFTER_DASH);
    }
    if (lacksColon) {
      return withLookalike(
          error("expected a colon after this key", opened)
              .withDetail("write \"key: value\", with a space after the colon")
              .withDetail("if the line continues a value, indent it further"),
          opened);
    }
    return withLookalike(structural(context, problem), at);
  }

  private Diagnostic structural(String context, String problem) {
    if (problem.contains("mapping values are not allowed")) {
      Diagnostic error = error("a key cannot start here", at).withDetail(QUOTE_COLON);
      if (at - Lines.start(text, at) > MAX_KEY_LENGTH) {
        return error.withDetail("YAML allows a key at most " + MAX_KEY_LENGTH + " characters");
      }
      return text.lastIndexOf(": ", at - 1) >= Lines.start(text, at)
          ? error
          : error.withDetail(
              "if this is a key, check its indentation, and that the line above has \": \"");
    }
    if (problem.contains("sequence entries are not allowed")) {
      return error("a list item cannot start here", at)
          .withDetail("start the list on a line of its own, or put quotes around the value");
    }
    if (problem.contains("cannot start any token")) {
      return reserved(at);
    }
    if (context.contains("alias") || context.contains("anchor")) {
      return reserved(opened).withDetail("an anchor's name cannot hold any of * & , [ ] { }");
    }
    if (context.contains("a tag")) {
      return reserved(opened);
    }
    if (problem.contains("tag handle")) {
      return reserved(at);
    }
    if (context.contains("directive") || problem.contains("directive")) {
      return error("this is not a valid directive", opened)
          .withDetail("put quotes around a key that starts with \"%\"");
    }
    if (context.contains("block scalar")) {
      return problem.contains("leading empty lines")
          ? error("a blank line is indented further than the text of this block", opened)
          : error("the text after | or > must start on the next line", at)
              .withDetail("put quotes around a value that starts with \"|\" or \">\"");
    }
    if (followsTag()) {
      return error("YAML does not allow a tag on an alias", at)
          .withDetail("tag the anchored value, or for a map write \"!prefer {<<: *name}\"");
    }
    if (text.startsWith("${", at - 1)) {
      return error("a placeholder between brackets needs quotes", at - 1);
    }
    if (context.contains("flow mapping") || context.contains("flow sequence")) {
      String closing = context.contains("mapping") ? "}" : "]";
      return at == text.length()
          ? error("this bracket is never closed with \"" + closing + "\"", opened)
          : error("expected \",\" or \"" + closing + "\"", at)
              .withRelated("the bracket opens here", span(opened));
    }
    if (context.contains("node")) {
      return error("expected a value", at)
          .withDetail(
              "close any open bracket, and put quotes around a value that starts with punctuation");
    }
    return text.substring(Lines.start(text, at), at).isBlank()
        ? error("this line does not fit the indentation of the lines above", at)
            .withDetail("the keys of one map, and the items of one list, start in the same column")
        : error("unexpected text after a complete value", at)
            .withDetail("put quotes around the whole value");
  }

  /** The dash of a line such as {@code -a}, at a fault or above a line that is deeper; or -1. */
  private int dashWithoutSpace(int offset) {
    int line = Lines.start(text, offset);
    String faulty = Lines.at(text, line);
    int indent = faulty.length() - faulty.stripLeading().length();
    if (Slips.lacksSpaceAfterDash(faulty.strip())) {
      return offset == line + indent ? offset : -1;
    }
    int above = Lines.start(text, Math.max(0, line - (text.startsWith("\r\n", line - 2) ? 2 : 1)));
    String previous = Lines.at(text, above);
    int dash = previous.indexOf('-');
    boolean continuesItem = dash < indent || (dash == indent && faulty.startsWith("- ", indent));
    return continuesItem && Slips.lacksSpaceAfterDash(previous.strip()) ? above + dash : -1;
  }

  private boolean followsTag() {
    String before = text.substring(Lines.start(text, at), at).stripTrailing();
    return text.startsWith("*", at) && before.startsWith("!", before.lastIndexOf(' ') + 1);
  }

  private Diagnostic invalidEscape(int backslash) {
    return error("this escape is not valid", backslash)
        .withDetail("double the backslash, or use single quotes");
  }

  private Diagnostic reserved(int offset) {
    boolean isIndicator = offset < text.length() && "*&!%@`".indexOf(text.charAt(offset)) >= 0;
    return error("an unquoted value cannot start like this", offset)
        .withDetail(
            isIndicator
                ? "put quotes around a value that starts with one of * & ! % @ `"
                : "put quotes around the value");
  }

  private Diagnostic controlCharacter(int offset) {
    String code = String.format(Locale.ROOT, "%04X", text.codePointAt(offset));
    return error("YAML does not allow the character U+" + code, offset)
        .withDetail("delete it, or write \\u" + code + " within double quotes");
  }

  /** A look-alike can turn lines into one scalar, and shows only at the next true key. */
  private Diagnostic withLookalike(Diagnostic error, int offset) {
    int start = Lines.start(text, offset);
    int end = Lines.end(text, offset);
    String hint = Lookalikes.hint(text.substring(start, end));
    if (hint != null) {
      return error.withDetail(hint);
    }
    String line = "";
    while (start > 0 && hint == null && !line.contains(": ")) {
      end = start - 1;
      start = Lines.start(text, end);
      line = text.substring(start, end);
      hint = Lookalikes.hint(line);
    }
    return hint == null ? error : error.withDetail(hint.replace(" here", " above this line"));
  }

  private int tabInIndentation(int offset) {
    int i = Lines.start(text, offset);
    while (text.startsWith(" ", i)) {
      i++;
    }
    return text.startsWith("\t", i) && text.substring(Math.min(i, offset), offset).isBlank()
        ? i
        : -1;
  }

  private Diagnostic error(String message, int offset) {
    return DiagnosticCode.SYNTAX.error(message, span(offset));
  }

  private SourceInfo span(int offset) {
    return reading.span(
        offset, offset < text.length() ? text.offsetByCodePoints(offset, 1) : offset);
  }
}
