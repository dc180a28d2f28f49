package dev.lamina.etcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.Layers;
import dev.lamina.LayersBuilder;
import dev.lamina.Limits;
import dev.lamina.LiveConfig;
import dev.lamina.spi.LayerSource;
import io.etcd.jetcd.Client;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReadingTest extends OnOneMember {
  @Test
  void filesStackInKeyOrderBeneathTheOtherKeys() {
    long files =
        keys.put(
            "b.toml", "low = 2\nplugins = ['b']",
            "a.yaml", "title: a\nlow: 1\nplugins: [a]",
            ".env", "HIGH=7");
    long values = keys.put("db/pool-size", "8\n", "title", "größe", "labels.x", "y");

    Orders orders = load(Etcd.source(client, PREFIX, Await.PATIENCE));

    assertThat(List.of(orders.low(), orders.high(), orders.db().orElseThrow().poolSize()))
        .containsExactly(2, 7, 8);
    assertThat(orders.title()).isEqualTo("größe");
    assertThat(orders.plugins()).containsExactly("a", "b");
    assertThat(orders.labels()).isEqualTo(Map.of("x", "y"));
    assertThat(OrdersBinder.origins(orders).low())
        .hasToString("etcd:/config/orders/b.toml@" + files + ":1:7");
    assertThat(OrdersBinder.origins(orders).title())
        .hasToString("etcd:/config/orders/title@" + values + ":1:1");
  }

  @Test
  void keysAreSpelledAsInAFolder() {
    keys.put(
        "DB_POOL_SIZE",
        "3",
        "plugins",
        "a,b",
        "",
        "",
        "labels/",
        "",
        ".lock",
        "x",
        ".old/a.yaml",
        "[");
    Orders orders = load(source());
    assertThat(orders.db().orElseThrow().poolSize()).isEqualTo(3);
    assertThat(orders.plugins()).containsExactly("a", "b");
  }

  @Test
  void aPrefixWithoutItsSlashLeavesItsNeighboursAlone() {
    new Keys(operator, "/config/orders-archive/").put("low", "9");
    Orders orders = load(Etcd.source(client, "/config/orders", Await.PATIENCE));
    assertThat(orders.title() + orders.low()).isEqualTo("t0");
  }

  @Test
  void aNamespaceServesAsThePrefix() {
    new Keys(operator, "/config/other/").put("low", "9");
    try (Client within = cluster.client().namespace(Keys.bytes("/config/orders/")).build();
        LiveConfig<Orders> live = follow(Etcd.source(within, "", Await.PATIENCE))) {
      assertThat(live.get().title() + live.get().low()).isEqualTo("t0");
      keys.put("title", "u");
      Await.until(() -> live.get().title().equals("u"));
    }
  }

  @Test
  void aMistypedPrefixShowsInTheErrorForAMissingValue() {
    assertThatThrownBy(() -> load(Etcd.source(client, "/config/order/", Await.PATIENCE)))
        .hasMessageContainingAll("missing-value", "etcd:/config/order/ (no keys)");
  }

  @Test
  void everyBrokenFileIsReportedWithItsKeyAndRevision() {
    long revision = keys.put("a.yaml", "low: [", "b.json", "{\"low\" 1}");
    assertThatThrownBy(() -> load(source()))
        .hasMessageContainingAll(
            "a.yaml@" + revision, "b.json@" + revision + ":1:8", "{\"low\" 1}");
  }

  @Test
  void secretsStayOutOfErrors() {
    keys.put("db/pin", "hunter2", "db/pni", "hunter3");
    assertThatThrownBy(() -> load(source()))
        .hasMessageContainingAll("db/pin@", "db/pni@")
        .hasMessageNotContaining("hunter");
    keys.put("db/pin", null, "db/pni", null, "app.yaml", "{low: x, db: {pin: hunter4}}");
    assertThatThrownBy(() -> load(source()))
        .hasMessageContaining("low: x")
        .hasMessageNotContaining("hunter");
  }

  @Test
  void twoKeysForOneValueAreAnError() {
    keys.put("db/pool-size", "1", "db.pool-size", "2");
    assertThatThrownBy(() -> load(source()))
        .hasMessageContainingAll("duplicate-key", "db/pool-size@", "db.pool-size@");
  }

  @Test
  void aValueWhoseKeyLooksLikeAFileIsNotLostInSilence() {
    keys.put("labels.r", "255");
    assertThat(OrdersBinder.binder().check(Layers.builder().source(source()).build()))
        .anyMatch(warning -> warning.message().contains("labels.r is named as a file"));
  }

  @Test
  void limitsHold() {
    keys.put("labels/a", "x".repeat(100));
    LayersBuilder small =
        Layers.builder().source(source()).limits(Limits.defaults().withMaxFileBytes(50));
    assertThatThrownBy(small::build).hasMessageContainingAll("labels/a@", "withMaxFileBytes");
  }

  @Test
  void pagesAreReadAtOneRevision() {
    putLabels(2500, "old");
    wire.afterPage = () -> putLabels(2500, "new");
    assertThat(load(source()).labels().values()).hasSize(2500).containsOnly("old");
    assertThat(wire.reads).hasValue(3);
  }

  @Test
  void aCompactionBetweenPagesStartsTheReadingAgain() {
    putLabels(1500, "old");
    wire.afterPage =
        () -> {
          wire.afterPage = () -> {};
          putLabels(1500, "new");
          keys.compact();
        };
    assertThat(load(source()).labels().values()).hasSize(1500).containsOnly("new");
  }

  @Test
  void pagesShrinkToWhatTheClientAccepts() {
    putLabels(40, "x".repeat(1000));
    try (Client narrow = cluster.client().maxInboundMessageSize(10_000).build()) {
      LayerSource source = Etcd.source(narrow, PREFIX, Await.PATIENCE);
      assertThat(load(source).labels()).hasSize(40);
      keys.put("title", "x".repeat(20_000));
      assertThatThrownBy(() -> load(source)).hasMessageContaining("maxInboundMessageSize");
    }
  }

  @Test
  void aClosedClientIsNamed() {
    LayerSource source = source();
    load(source);
    client.close();
    assertThatThrownBy(() -> load(source)).hasMessageContaining("the client is closed");
  }

  private void putLabels(int count, String value) {
    keys.put(
        IntStream.range(0, count)
            .boxed()
            .flatMap(i -> Stream.of("labels/k" + i, value))
            .toArray(String[]::new));
  }
}
