package faulty;

import dev.lamina.Glob;
import dev.lamina.Markdown;
import dev.lamina.annotations.Concat;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Default;
import dev.lamina.annotations.EntryDefaults;
import dev.lamina.annotations.Interpret;
import dev.lamina.annotations.Interpretation;
import dev.lamina.annotations.MergeWith;
import dev.lamina.annotations.OneOrMany;
import dev.lamina.annotations.Prefer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

@ConfigSchema
interface Policies {
  @Concat int port(); // policy-mismatch: not int
  @Concat Optional<String> name(); // policy-mismatch: @MergeWith
  @Concat(unique = true) Map<String, String> labels(); // policy-mismatch: remove unique
  @Concat(shallow = true) List<String> hosts(); // policy-mismatch: remove shallow
  @OneOrMany String css(); // policy-mismatch: return a List
  @Concat(by = "name") List<String> names(); // policy-mismatch: unique = true
  @Concat(by = "name") Item item(); // policy-mismatch: remove by
  @Concat(by = "tags") List<Item> byList(); // policy-mismatch: a single value
  @Concat(by = "nmae") List<Item> slip(); // unknown-merge-key: did you mean "name"?
  @Concat(by = "colour") List<Item> far(); // unknown-merge-key: [name, tags]
  @Prefer @Concat List<String> both(); // conflicting-annotations: @Prefer and @Concat
  @Concat(unique = true, by = "name") List<Item> two(); // conflicting-annotations: unique and by
  @Default("1") default int twice() { return 2; } // conflicting-annotations: a default body
  @Interpret(Interpretation.PATH) int count(); // interpretation-mismatch: Path, File or String
  @Interpret(Interpretation.GLOB) List<String> files(); // interpretation-mismatch: on Glob
  @Interpret(Interpretation.MARKDOWN) Item text(); // interpretation-mismatch: on Markdown
  @Concat(shallow = true) List<Item> unnamed(); // policy-mismatch: add by
  @Concat(by = "name", shallow = true) Map<String, Item> named(); // policy-mismatch: remove by
  @EntryDefaults("_") Map<String, String> texts(); // policy-mismatch: a map of sections
  @EntryDefaults("_") Map<String, List<Item>> lists(); // policy-mismatch: a map of sections
  @EntryDefaults("_") List<Item> items(); // policy-mismatch: return a Map
  @EntryDefaults("_") Optional<Item> lone(); // policy-mismatch: not Optional<Item>
  @EntryDefaults("") Map<String, Item> empty(); // invalid-key: @EntryDefaults("_")
  @EntryDefaults("_ ") Map<String, Item> padded(); // invalid-key: no blanks
  @EntryDefaults("_") default Map<String, Item> some(int n) { return null; } // misplaced-annotation: not a key
  Defaults defaults();

  record Item(String name, List<String> tags) {}

  enum Level { LOW, VERY_HIGH }

  record Defaults(
      @Default("ten") int size, // invalid-default: a whole number
      @Default("300") byte small, // invalid-default: from -128 to 127
      @Default("30") Duration timeout, // invalid-default: with a unit
      @Default("mid") Level level, // invalid-default: low, very-high
      @Default("1, x") List<Integer> ports, // invalid-default: a whole number
      @Default("a=b") Map<String, String> labels, // invalid-default: a default method
      @Default("x") Item item, // invalid-default: its own keys
      @Concat boolean flag) {} // policy-mismatch: Defaults.flag()
}
