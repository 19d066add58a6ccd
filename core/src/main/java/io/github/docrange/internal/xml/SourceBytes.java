package io.github.docrange.internal.xml;

import org.jspecify.annotations.Nullable;

/** Well-formed UTF-8 that nodes point into, with the declarations that it relies on. */
final class SourceBytes {
    final byte[] bytes;
    final NamespaceScope scope;

    /** If this is a placeholder for bytes that are still to be written, the writer that will supply them. */
    final @Nullable BackgroundWriter background;

    SourceBytes(byte[] bytes, NamespaceScope scope) {
        this(bytes, scope, null);
    }

    private SourceBytes(byte[] bytes, NamespaceScope scope, @Nullable BackgroundWriter background) {
        this.bytes = bytes;
        this.scope = scope;
        this.background = background;
    }

    static SourceBytes pendingIn(BackgroundWriter background) {
        return new SourceBytes(new byte[0], NamespaceScope.EMPTY, background);
    }
}
