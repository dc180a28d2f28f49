package dev.lamina.internal.merge;

/**
 * Lets the binding code reach what a public object wraps, and wrap a value in turn, without that
 * showing in the API.
 */
public interface Handle<T> {
  T internals();

  /** Makes the public view, whose class neither this package nor the binder can name. */
  Object viewOf(Merged value, boolean masked);
}
