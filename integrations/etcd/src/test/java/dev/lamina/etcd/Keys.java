package dev.lamina.etcd;

import io.etcd.jetcd.ByteSequence;
import io.etcd.jetcd.Client;
import io.etcd.jetcd.op.Op;
import io.etcd.jetcd.options.DeleteOption;
import io.etcd.jetcd.options.PutOption;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** Writes under a prefix, as an operator would. */
record Keys(Client client, String prefix) {
  static ByteSequence bytes(String text) {
    return ByteSequence.from(text, StandardCharsets.UTF_8);
  }

  static <T> T done(Future<T> request) throws Exception {
    return request.get(Await.PATIENCE.toSeconds(), TimeUnit.SECONDS);
  }

  /**
   * Writes names and values in one transaction, in which null deletes, and gives its revision. It
   * tries again while the cluster elects a leader.
   */
  long put(String... pairs) {
    Op[] writes = new Op[pairs.length / 2];
    for (int i = 0; i < writes.length; i++) {
      ByteSequence key = bytes(prefix + pairs[2 * i]);
      String value = pairs[2 * i + 1];
      writes[i] =
          value == null
              ? Op.delete(key, DeleteOption.DEFAULT)
              : Op.put(key, bytes(value), PutOption.DEFAULT);
    }
    AtomicLong revision = new AtomicLong();
    Await.until(
        () -> {
          revision.set(
              done(client.getKVClient().txn().Then(writes).commit()).getHeader().getRevision());
          return true;
        });
    return revision.get();
  }

  /** Forgets all history. */
  void compact() {
    Await.until(
        () ->
            done(client.getKVClient().compact(new Keys(client, "/other/").put("tick", "")))
                != null);
  }
}
