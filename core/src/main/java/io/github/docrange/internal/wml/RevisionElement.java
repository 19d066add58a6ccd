package io.github.docrange.internal.wml;

import io.github.docrange.internal.xml.Node;
import io.github.docrange.revision.RevisionKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The elements that record a tracked change. The ranges that go with some of them are in {@link AnchorKind}. Each also needs
 * a bit in the index of elements, {@code xml.ElementIndex}, or a search for revisions would unfold every paragraph.
 */
public enum RevisionElement {
    INSERTION("ins", Subject.CONTENT, RevisionKind.INSERTION),
    DELETION("del", Subject.CONTENT, RevisionKind.DELETION),
    MOVED_FROM("moveFrom", Subject.CONTENT, RevisionKind.MOVED_FROM),
    MOVED_TO("moveTo", Subject.CONTENT, RevisionKind.MOVED_TO),
    CELL_INSERTION("cellIns", Subject.CELL, RevisionKind.INSERTION),
    CELL_DELETION("cellDel", Subject.CELL, RevisionKind.DELETION),
    CELL_MERGE("cellMerge", Subject.CELL, RevisionKind.CELL_MERGE),
    RUN_FORMAT("rPrChange", Subject.PROPERTIES, RevisionKind.CHARACTER_FORMAT),
    PARAGRAPH_FORMAT("pPrChange", Subject.PROPERTIES, RevisionKind.PARAGRAPH_FORMAT),
    NUMBERING("numberingChange", Subject.PROPERTIES, RevisionKind.PARAGRAPH_FORMAT),
    SECTION_FORMAT("sectPrChange", Subject.PROPERTIES, RevisionKind.SECTION_FORMAT),
    TABLE_FORMAT("tblPrChange", Subject.PROPERTIES, RevisionKind.TABLE_FORMAT),
    TABLE_EXCEPTIONS("tblPrExChange", Subject.PROPERTIES, RevisionKind.TABLE_FORMAT),
    TABLE_GRID("tblGridChange", Subject.PROPERTIES, RevisionKind.TABLE_FORMAT),
    ROW_FORMAT("trPrChange", Subject.PROPERTIES, RevisionKind.TABLE_FORMAT),
    CELL_FORMAT("tcPrChange", Subject.PROPERTIES, RevisionKind.TABLE_FORMAT);

    /** What a revision element is about. */
    public enum Subject {
        /** The content inside it. When it stands among the properties of a paragraph mark or a row, it is about that. */
        CONTENT,
        /** The cell among whose properties it stands. */
        CELL,
        /** The properties among which it stands. It holds their old values. */
        PROPERTIES
    }

    private static final Map<String, RevisionElement> BY_NAME = new HashMap<>();

    static {
        for (RevisionElement revision : values()) {
            BY_NAME.put(revision.element, revision);
        }
    }

    /** The name of the element. */
    public final String element;

    public final Subject subject;
    public final RevisionKind kind;

    RevisionElement(String element, Subject subject, RevisionKind kind) {
        this.element = element;
        this.subject = subject;
        this.kind = kind;
    }

    /** Tells whether the content that it is about is new: it stays on accepting, and goes on rejecting. */
    public boolean addsContent() {
        return subject == Subject.CONTENT && (kind == RevisionKind.INSERTION || kind == RevisionKind.MOVED_TO);
    }

    /** Tells whether the content that it is about is on its way out. */
    public boolean removesContent() {
        return subject == Subject.CONTENT && !addsContent();
    }

    /** Gives the revision that a node is, or null for any other node. */
    public static @Nullable RevisionElement of(Node node) {
        return BY_NAME.get(node.name());
    }

    /** Gives the names of all revision elements, followed by some others, for a search. */
    public static String[] namesAnd(String... others) {
        List<String> names = new ArrayList<>(BY_NAME.keySet());
        Collections.addAll(names, others);
        return names.toArray(new String[0]);
    }

    /** Gives the names of the elements that pass a test. */
    public static String[] names(Predicate<RevisionElement> wanted) {
        return Arrays.stream(values())
                .filter(wanted)
                .map(revision -> revision.element)
                .toArray(String[]::new);
    }
}
