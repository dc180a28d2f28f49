package dev.lamina.internal.merge;

/** Lets the binding code reach what a public object wraps, without that showing in the API. */
public interface Handle<T> {
  T internals();
}
