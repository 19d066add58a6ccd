/** Joining, splitting and rearranging documents. */
module io.github.docrange.assembly {
    requires transitive io.github.docrange.core;
    requires io.github.docrange.tables;

    exports io.github.docrange.assembly;
    exports io.github.docrange.internal.arrangement to
            io.github.docrange;
    exports io.github.docrange.internal.assembly to
            io.github.docrange;
    exports io.github.docrange.internal.template to
            io.github.docrange;
}
