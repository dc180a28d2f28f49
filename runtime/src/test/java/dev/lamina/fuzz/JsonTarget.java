package dev.lamina.fuzz;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.lamina.internal.format.json.JsonReader;
import dev.lamina.internal.text.Lookalikes;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.TagSyntax;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.Map;

/** Holds the JSON reader to Jackson: the same texts are valid, and they hold the same values. */
public final class JsonTarget {
  private static final JsonMapper JACKSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private JsonTarget() {}

  public static void fuzzerTestOneInput(byte[] data) {
    compare(Checks.utf8(data));
  }

  /** Returns whether there were values to compare. */
  static boolean compare(String text) {
    Checks.Outcome ours = Checks.read(text, JsonReader::read);
    if (!isComparable(text)) {
      return false;
    }
    JsonNode theirs;
    try {
      theirs = JACKSON.readTree(text);
    } catch (JacksonException e) {
      // RFC 8259 allows half a surrogate pair, but Jackson refuses one in a key.
      boolean halfPair = e.getOriginalMessage().contains("surrogate");
      Checks.require(
          halfPair || ours.tree() == null, "Jackson refuses what we accept: " + e.getMessage());
      return false;
    }
    Checks.require(!ours.hasSyntaxError(), "Jackson accepts what we refuse");
    if (ours.tree() == null || theirs.isMissingNode()) {
      return false;
    }
    Checks.require(same(ours.tree().root(), theirs), "Jackson reads other values");
    return true;
  }

  /**
   * Unlike us, Jackson refuses special spaces, control characters in comments and numbers of a
   * thousand digits.
   */
  private static boolean isComparable(String text) {
    boolean hasComment = text.contains("//") || text.contains("/*");
    return text.chars().filter(Character::isDigit).count() < 1000
        && text.chars()
            .noneMatch(
                c ->
                    Lookalikes.isOddSpace(c) || (hasComment && c < ' ' && "\t\r\n".indexOf(c) < 0));
  }

  private static boolean same(Node ours, JsonNode theirs) {
    if (ours instanceof MapNode map) {
      Iterator<Entry> entries = map.entries().iterator();
      return theirs.isObject()
          && theirs.size() == map.entries().size()
          && theirs.properties().stream().allMatch(field -> same(entries.next(), field));
    } else if (ours instanceof ListNode list) {
      Iterator<JsonNode> items = theirs.elements();
      return theirs.isArray()
          && theirs.size() == list.items().size()
          && list.items().stream().allMatch(item -> same(item, items.next()));
    } else if (ours instanceof ScalarNode scalar) {
      String text = scalar.text();
      return switch (scalar.type()) {
        case STRING -> text.equals(theirs.textValue());
        case BOOLEAN -> theirs.isBoolean() && text.equals(theirs.asText());
        case INTEGER ->
            theirs.isIntegralNumber() && theirs.bigIntegerValue().equals(new BigInteger(text));
        default -> theirs.isDouble() && theirs.doubleValue() == Double.parseDouble(text);
      };
    }
    return theirs.isNull();
  }

  private static boolean same(Entry ours, Map.Entry<String, JsonNode> theirs) {
    TagSyntax.TaggedKey tagged = TagSyntax.splitKey(theirs.getKey());
    return ours.key().equals(tagged == null ? theirs.getKey() : tagged.key())
        && same(ours.value(), theirs.getValue());
  }
}
