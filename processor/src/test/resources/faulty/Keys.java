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

  Plugin plugin();
  Loop loop();
  Settings settings();
  Rule rule();

  interface Plugin {
    @Shorthand String name();
    @Shorthand String path(); // duplicate-shorthand: Plugin.name()
  }

  interface Loop {
    @Shorthand Optional<Loop> next(); // invalid-shorthand: move it
  }

  record Settings(@Shorthand Map<String, String> all) {} // invalid-shorthand: not a map
  record Rule(@Shorthand(resetOn = "nope") boolean on) {} // invalid-shorthand: true or false
}
