package dev.lamina.internal.format.toml;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.UniqueEntries;
import dev.lamina.internal.text.Lookalikes;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.source.SourceInfo;
import java.util.List;
import java.util.Locale;

/** The faults of TOML's own syntax. No message repeats a value, which may be a secret. */
enum TomlMessages {
  EXPECTED_KEY("expected a key", Hints.BARE_KEYS),
  FOREIGN_COMMENT("expected a key", "a comment starts with #"),
  MULTILINE_KEY("a key cannot be a multi-line string", "use one quote on each side"),
  EXPECTED_EQUALS("expected \"=\" after the key", Hints.BARE_KEYS),
  COLON("expected \"=\" after the key", "TOML has key = value, not key: value"),
  EXPECTED_VALUE("expected a value", "it starts on the line of its key; an empty string is \"\""),
  UNQUOTED_STRING("this is not a TOML value", "if it is text, put it in quotes"),
  UNQUOTED_PATH("this is not a TOML value", "put a path with backslashes in 'single quotes'"),
  WRONG_CASE("this is not a TOML value", "true, false, inf and nan are written in lower case"),
  NULL("this is not a TOML value", "TOML has no null: leave the key out, or put text in quotes"),
  BAD_NUMBER(
      "this is not a valid number",
      "numbers look like 1_000, 0.5, 1e6 or 0xFF, with no leading zero; put anything else, such as a"
          + " version or a duration, in quotes"),
  BAD_DATE(
      "this is not a valid date or time",
      "they look like 2024-02-29, 07:30:00 or 2024-02-29T07:30:00Z; put anything else in quotes"),
  TEXT_AFTER_VALUE(
      "expected the end of the line after the value",
      "each key has a line of its own, text with spaces needs quotes, and a comment starts with #"),
  TEXT_AFTER_HEADER("expected the end of the line after the header", "keys go on the lines below"),
  UNCLOSED_HEADER("expected \"]\" to close the header", Hints.BARE_KEYS),
  UNCLOSED_ARRAY_HEADER("expected \"]]\" to close the header", "it was opened with \"[[\""),
  UNCLOSED_ARRAY("this array is never closed", "add \"]\" after its last item"),
  UNCLOSED_TABLE("this inline table is never closed", "add \"}\" after its last value"),
  ARRAY_COMMA("expected \",\" or \"]\"", "an array's items have commas between them"),
  TABLE_COMMA("expected \",\" or \"}\"", "an inline table's keys have commas between them"),
  UNCLOSED_STRING(
      "this string is not closed on its line", "text of several lines goes in triple quotes"),
  ESCAPED_QUOTE("this string is not closed, since its last quote is escaped", Hints.BACKSLASHES),
  UNCLOSED_MULTILINE("this multi-line string is never closed", "end it with three quotes"),
  UNKNOWN_ESCAPE("this is not an escape that TOML knows", Hints.BACKSLASHES),
  SHORT_ESCAPE("this escape needs hex digits: 2 after x, 4 after u, 8 after U", Hints.BACKSLASHES),
  NOT_A_CHARACTER(
      "this escape is not a Unicode character",
      "above U+FFFF, use one escape with a capital U and 8 digits, not a surrogate pair"),
  CONTROL_CHARACTER("a control character is not allowed here", Hints.CONTROLS),
  EXPECTED_SOURCE(
      "expected a table to merge",
      "<< takes name, { ... }, @{name}, %{name} or ${name}; repeat the line to merge several"),
  UNCLOSED_SOURCE("expected \"}\" after the name", Hints.BARE_KEYS),
  TEXT_IN_PATH("expected \".\", \"[\" or the end of the path", Hints.BARE_KEYS),
  BAD_INDEX("expected an index such as [0]", "an array's items count from 0");

  private static final class Hints {
    static final String BARE_KEYS =
        "a key needs quotes unless it has only the letters A-Z and a-z, digits, \"-\" and \"_\"";
    static final String BACKSLASHES =
        "in a Windows path or a pattern, double each backslash or use 'single quotes'";
    static final String CONTROLS = "delete it, or write it as an escape in a \"quoted string\"";
  }

  private final String message;
  private final String hint;

  TomlMessages(String message, String hint) {
    this.message = message;
    this.hint = hint;
  }

  /** A lookalike in the faulty text is the likelier cause, so its hint comes first. */
  Diagnostic at(SourceInfo source, String text) {
    Diagnostic error = DiagnosticCode.SYNTAX.error(message, source);
    String lookalike = Lookalikes.hint(text);
    return (lookalike == null ? error : error.withDetail(lookalike)).withDetail(hint);
  }

  /** The likeliest slip behind a word that is no value. */
  static TomlMessages ofWord(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    if (List.of("true", "false", "inf", "nan").contains(lower)) {
      return WRONG_CASE;
    } else if (List.of("null", "nil", "none", "~").contains(lower)) {
      return NULL;
    } else if (word.indexOf('\\') >= 0) {
      return UNQUOTED_PATH;
    } else if (DateTimes.startsLikeOne(word)) {
      return BAD_DATE;
    }
    int first = word.length() > 1 && "+-.".indexOf(word.charAt(0)) >= 0 ? 1 : 0;
    return Literals.isDigit(word.charAt(first), 10) ? BAD_NUMBER : UNQUOTED_STRING;
  }

  static Diagnostic forbidden(int c, SourceInfo source) {
    if (c == '\r') {
      return DiagnosticCode.SYNTAX
          .error("there is a carriage return (CR) with no line feed (LF) after it", source)
          .withDetail("the file mixes line ends; save it with LF or CRLF throughout");
    }
    return DiagnosticCode.SYNTAX
        .error(String.format(Locale.ROOT, "the character U+%04X is not allowed here", c), source)
        .withDetail(Hints.CONTROLS);
  }

  static Diagnostic duplicate(Input input, Item first, Item second) {
    Diagnostic error = UniqueEntries.duplicate(entry(input, first), entry(input, second));
    if (second instanceof Table table && table.form != Table.Form.INLINE) {
      if (first instanceof Table known && known.form == Table.Form.INLINE) {
        return error.withDetail("an inline table is complete; add keys inside its braces");
      } else if (first instanceof Table) {
        return error.withDetail(
            "keep a table's keys in one place; for a list of tables, use [[double brackets]]");
      }
      return error.withDetail("it is not a table there, so it cannot take keys here");
    }
    return error;
  }

  private static Entry entry(Input input, Item item) {
    return new Entry(
        input, item.keyStart, item.keyEnd, item.key, Entry.Syntax.NESTED, MapNode.empty(input));
  }

  static Diagnostic twoTags(SourceInfo second, SourceInfo first) {
    return DiagnosticCode.INVALID_TAG
        .error("this table already has a different tag", second)
        .withRelated("the table is also named here", first);
  }
}
