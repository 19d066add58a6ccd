/** Footnotes and endnotes. */
module io.github.docrange.footnotes {
    requires transitive io.github.docrange.core;

    exports io.github.docrange.note;
    exports io.github.docrange.internal.footnotes to
            io.github.docrange;
}
