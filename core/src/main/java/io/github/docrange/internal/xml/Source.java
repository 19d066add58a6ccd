package io.github.docrange.internal.xml;

/** Well-formed UTF-8 that nodes point into, with the declarations that it relies on. */
final class Source {
    final byte[] bytes;
    final Scope scope;

    Source(byte[] bytes, Scope scope) {
        this.bytes = bytes;
        this.scope = scope;
    }
}
