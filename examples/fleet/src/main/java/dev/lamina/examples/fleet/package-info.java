/** Three instances of a service that follow one configuration in etcd. */
@NullMarked
package dev.lamina.examples.fleet;

import org.jspecify.annotations.NullMarked;
