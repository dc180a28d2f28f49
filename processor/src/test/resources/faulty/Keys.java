package faulty;

import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Key;
import dev.lamina.annotations.Shorthand;
import java.util.Map;
import java.util.Optional;

@ConfigSchema
interface Keys {
  int maxThreads();
  int max_threads(); // duplicate-key: Keys.maxThreads()
  @Key("MAXTHREADS") int renamed(); // duplicate-key: Keys.maxThreads()
  @Key(old = "max-threads") int moved(); // duplicate-key: another @Key
  @Key("--") int dashes(); // invalid-key: write a name
  @Key(" port") int padded(); // invalid-key: no blanks

  @Key("plugin.path") String dotted(); // duplicate-key: Plugin.path()
  @Key("plugin.version") String besideTheSection();

  Both both();
  Settled settled();
  Wrapper wrapper();
  Plugin plugin();
  Loop loop();
  Settings settings();
  Rule rule();

  interface Plugin {
    @Shorthand String name();
    @Shorthand String path(); // duplicate-shorthand: Plugin.name()
  }

  interface Loop {
    @Shorthand Optional<Loop> next(); // invalid-shorthand: Loop.next()
  }

  interface Left { @Key("left") int size(); }
  interface Right { @Key("right") int size(); } // ambiguous-annotation: @Key
  interface Both extends Left, Right {}
  interface Settled extends Left, Right { @Override @Key("middle") int size(); }

  sealed interface Store {
    @Key("_") record Memory() implements Store {} // invalid-key: write a name
  }

  record Wrapper(@Shorthand Store store) {} // invalid-shorthand: Store cannot take
  record Settings(@Shorthand Map<String, String> all) {} // invalid-shorthand: not a map
  record Rule(@Shorthand(resetOn = "nope") boolean on) {} // invalid-shorthand: true or false
}
