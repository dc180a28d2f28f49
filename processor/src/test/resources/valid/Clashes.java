package valid;

import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Convert;
import dev.lamina.annotations.Default;
import dev.lamina.annotations.Key;
import java.util.Map;

/** Names that the binder also wants, and text that would break source code. */
@ConfigSchema
public interface Clashes {
  int CLASHES_TYPE = 1;
  int ORIGIN_TYPE = 2;
  int section = 3;

  java.lang.String origins();
  int layers();
  int hash();
  int section();
  int cached();
  int index();
  int trace();
  int fallback();
  int java();
  int dev();
  int valid();
  int a$b();
  int PORT();
  @Key("other-port") int port();
  Layer layer();
  Draft draft();
  ClashesDraft ownDraft();
  Map<TLS, Consumer> values();
  int value();
  int key();
  int set();
  @Convert(ToObject.class) Object equals();
  @Key("other-equals") int equals_();
  Wait choice();
  TLS tls();
  Origin origin();
  Origin.Type type();
  Type otherType();
  Property<String> property();
  List list();
  java.util.List<Optional> optionals();
  BoundClashes bound();
  ClashesOrigins mirror();
  Map<TLS, valid.Clashes.Integer> numbers();
  default Override override() { return new Override(1); }

  /** @deprecated ends *&#47; with \\u000a, $L and "quotes" */
  @Deprecated
  @Key(value = "*/ \\u000a $S \"\u00e9\ud83d\ude00", old = "two\nlines")
  @Default("$T \\ \" \r\n \u0000 \ud800")
  java.lang.String text();

  enum TLS { ON }
  record String(int length) {}
  record Integer(int value) {}
  record Override(int value) {}
  record Optional(int value) {}
  interface List { int size(); }
  interface Origin { int line(); interface Type { int id(); } }
  interface Type { int id(); }
  interface Property<T> { T value(); }
  interface Layer { boolean equals(); long notify_(); }
  interface Draft { Draft.Deprecated draft(); interface Deprecated { @java.lang.Deprecated int id(); } }
  interface ClashesDraft { int id(); }
  interface Consumer { int accept(); }
  sealed interface Wait {
    record Class() implements Wait {}
    record Equals() implements Wait {}
    record Notify() implements Wait {}
    interface Other { @Key("other") record Equals() implements Wait {} }
  }
  record ToObject() implements dev.lamina.Converter<Object> {
    public Object convert(dev.lamina.ConfigValue value) { return value; }
  }
  interface BoundClashes { int id(); }
  interface ClashesOrigins { int id(); }
}
