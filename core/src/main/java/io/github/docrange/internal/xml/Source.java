package io.github.docrange.internal.xml;

import org.jspecify.annotations.Nullable;

/** Well-formed UTF-8 that nodes point into, with the declarations that it relies on. */
final class Source {
    final byte[] bytes;
    final Scope scope;

    /** Set if this only stands for bytes that are still to be written. */
    final @Nullable Backlog backlog;

    Source(byte[] bytes, Scope scope) {
        this(bytes, scope, null);
    }

    private Source(byte[] bytes, Scope scope, @Nullable Backlog backlog) {
        this.bytes = bytes;
        this.scope = scope;
        this.backlog = backlog;
    }

    static Source promisedBy(Backlog backlog) {
        return new Source(new byte[0], Scope.EMPTY, backlog);
    }
}
