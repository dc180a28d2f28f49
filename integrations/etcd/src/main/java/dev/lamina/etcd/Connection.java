package dev.lamina.etcd;

import io.etcd.jetcd.Client;
import io.etcd.jetcd.api.ClusterGrpc;
import io.etcd.jetcd.api.MemberListRequest;
import io.grpc.Channel;
import io.grpc.Context;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether a client can reach etcd. By default jetcd holds each request back until it has
 * a connection, so a refused connection or certificate shows only as silence.
 */
final class Connection {
  private static final long PROBE_MILLIS = 500;

  private Connection() {}

  /** Waits until a member answers at all, with a request that is withdrawn if none does. */
  static void await(Client client, Duration timeout) throws InterruptedException, TimeoutException {
    try (Context.CancellableContext scope = Context.ROOT.withCancellation()) {
      within(scope, () -> client.getClusterClient().listMember())
          .get(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS);
    } catch (ExecutionException refusal) {
      // That is an answer too, and the request that follows will get its own.
    }
  }

  /** Starts gRPC calls that end when the scope is cancelled. */
  static <T> T within(Context scope, Supplier<T> calls) {
    Context outer = scope.attach();
    try {
      return calls.get();
    } finally {
      scope.detach(outer);
    }
  }

  /** Why there is no connection; null if there is one, or if the reason cannot be had. */
  static @Nullable Throwable fault(Client client) {
    try {
      ClusterGrpc.newBlockingStub(channelOf(client))
          .withDeadlineAfter(PROBE_MILLIS, TimeUnit.MILLISECONDS)
          .memberList(MemberListRequest.getDefaultInstance());
      return null;
    } catch (StatusRuntimeException e) {
      return e.getStatus().getCode() == Status.Code.UNAVAILABLE ? e : null;
    } catch (ReflectiveOperationException | RuntimeException | LinkageError otherClient) {
      return null;
    }
  }

  /**
   * gRPC tells the reason only to a call that does not wait, and jetcd has no public way to make
   * one. Nothing but the wording of an error depends on this.
   */
  private static Channel channelOf(Client client) throws ReflectiveOperationException {
    Object kv = client.getKVClient();
    Object manager = call(kv.getClass().getSuperclass(), "connectionManager", kv);
    return (Channel) call(manager.getClass(), "getChannel", manager);
  }

  private static Object call(Class<?> type, String name, Object target)
      throws ReflectiveOperationException {
    Method method = type.getDeclaredMethod(name);
    method.setAccessible(true);
    return method.invoke(target);
  }
}
