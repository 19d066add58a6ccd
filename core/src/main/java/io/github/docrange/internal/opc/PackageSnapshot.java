package io.github.docrange.internal.opc;

import io.github.docrange.internal.xml.Folding;
import io.github.docrange.io.OpenOptions;
import java.util.List;

/** All parts of a document at one moment. It never changes, and several threads may open it at once. */
public final class PackageSnapshot {
    final List<PartSnapshot> parts;

    /** The names of the parts that have lost a relationship, and that a save leaves out unless another leads to them. */
    final List<String> released;

    final String source;
    final OpenOptions options;
    final Folding folding;

    PackageSnapshot(
            List<PartSnapshot> parts, List<String> released, String source, OpenOptions options, Folding folding) {
        this.parts = parts;
        this.released = released;
        this.source = source;
        this.options = options;
        this.folding = folding;
    }

    /** Makes a package that shares nothing changeable with any other. */
    public Parts open() {
        return new Parts(this);
    }
}
