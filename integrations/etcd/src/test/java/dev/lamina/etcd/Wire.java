package dev.lamina.etcd;

import io.etcd.jetcd.api.RangeResponse;
import io.etcd.jetcd.api.WatchResponse;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.ClientInterceptor;
import io.grpc.ForwardingClientCall;
import io.grpc.ForwardingClientCallListener;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import java.util.concurrent.atomic.AtomicInteger;

/** Stands between a client and real etcd, to count, lose or delay what passes. */
final class Wire implements ClientInterceptor {
  final AtomicInteger reads = new AtomicInteger();
  final AtomicInteger watches = new AtomicInteger();
  final AtomicInteger lost = new AtomicInteger();
  volatile boolean losingEvents;
  volatile Runnable afterPage = () -> {};
  volatile Runnable beforeWatch = () -> {};

  @Override
  public <Q, R> ClientCall<Q, R> interceptCall(
      MethodDescriptor<Q, R> method, CallOptions options, Channel next) {
    if (method.getFullMethodName().endsWith("/Range")) {
      reads.incrementAndGet();
    } else if (method.getFullMethodName().endsWith("/Watch")) {
      beforeWatch.run();
    }
    return new ForwardingClientCall.SimpleForwardingClientCall<>(next.newCall(method, options)) {
      @Override
      public void start(Listener<R> listener, Metadata headers) {
        super.start(
            new ForwardingClientCallListener.SimpleForwardingClientCallListener<>(listener) {
              @Override
              public void onMessage(R reply) {
                if (passes(reply)) {
                  super.onMessage(reply);
                } else {
                  request(1);
                }
              }
            },
            headers);
      }
    };
  }

  private boolean passes(Object reply) {
    if (reply instanceof RangeResponse) {
      afterPage.run();
    } else if (reply instanceof WatchResponse watch && watch.getCreated()) {
      watches.incrementAndGet();
    } else if (reply instanceof WatchResponse && losingEvents) {
      lost.incrementAndGet();
      return false;
    }
    return true;
  }
}
