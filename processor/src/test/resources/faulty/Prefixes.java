package faulty;

import dev.lamina.annotations.ConfigSchema;

class Prefixes {
  @ConfigSchema(prefix = "app..mail") interface Gap {} // invalid-prefix: one dot between
  @ConfigSchema(prefix = "app.-") interface Dash {} // invalid-prefix: no name
  @ConfigSchema(prefix = "app.\"\"") interface Nothing {} // invalid-prefix: no name
  @ConfigSchema(prefix = ".app") interface Leading {} // invalid-prefix: remove that dot
  @ConfigSchema(prefix = "app.") interface Trailing {} // invalid-prefix: remove that dot
  @ConfigSchema(prefix = " ") interface Blank {} // invalid-prefix: has a blank
  @ConfigSchema(prefix = "my app") interface Words {} // invalid-prefix: with a dash
  @ConfigSchema(prefix = "apps[0].mail") interface Index {} // invalid-prefix: a List getter
  @ConfigSchema(prefix = "app.${tenant}") interface Variable {} // invalid-prefix: at(path)
  @ConfigSchema(prefix = "app.\"mail") interface Quote {} // invalid-prefix: a stray quote
  @ConfigSchema(prefix = "hosts.\"a.example\".max_size") interface Sound {}
}
