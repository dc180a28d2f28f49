package dev.lamina.etcd;

import dev.lamina.Secret;
import dev.lamina.annotations.ConfigSchema;
import java.util.List;
import java.util.Map;
import java.util.Optional;

@ConfigSchema
interface Orders {
  String title();

  default int low() {
    return 0;
  }

  default int high() {
    return 0;
  }

  List<String> plugins();

  Map<String, String> labels();

  Optional<Db> db();

  interface Db {
    default int poolSize() {
      return 1;
    }

    Optional<Secret<Integer>> pin();
  }
}
