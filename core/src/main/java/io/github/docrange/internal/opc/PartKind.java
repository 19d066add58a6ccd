package io.github.docrange.internal.opc;

/** The kinds of WordprocessingML part that the main part has a relationship to. */
public enum PartKind {
    STYLES("styles", "styles"),
    SETTINGS("settings", "settings"),
    NUMBERING("numbering", "numbering"),
    FOOTNOTES("footnotes", "footnotes"),
    ENDNOTES("endnotes", "endnotes"),
    COMMENTS("comments", "comments"),
    HEADER("header", "hdr"),
    FOOTER("footer", "ftr");

    /** The last segment of the relationship type, which is also the stem of the usual file name. */
    public final String relationship;

    final String rootName;

    PartKind(String relationship, String rootName) {
        this.relationship = relationship;
        this.rootName = rootName;
    }

    String contentType() {
        return "application/vnd.openxmlformats-officedocument.wordprocessingml." + relationship + "+xml";
    }
}
