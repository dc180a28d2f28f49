/** Gives the keys under an etcd prefix as live layers. Start at {@link dev.lamina.etcd.Etcd}. */
@NullMarked
package dev.lamina.etcd;

import org.jspecify.annotations.NullMarked;
