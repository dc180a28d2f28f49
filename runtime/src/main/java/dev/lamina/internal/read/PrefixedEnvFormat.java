package dev.lamina.internal.read;

import dev.lamina.internal.format.Reading;
import dev.lamina.internal.format.dotenv.DotEnvReader;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.Tree;

/** A .env file, of which only the variables under a prefix are keys. */
public record PrefixedEnvFormat(String prefix) implements TextFormat {
  @Override
  public Input.Kind kind() {
    return Input.Kind.ENVIRONMENT;
  }

  @Override
  public Tree parse(Content content, Reading reading, ReadOptions options) {
    return DotEnvReader.read(reading, prefix);
  }
}
