/** Comparing two documents into a redline. */
module io.github.docrange.compare {
    requires transitive io.github.docrange.core;

    exports io.github.docrange.compare;
    exports io.github.docrange.internal.compare to
            io.github.docrange;
}
