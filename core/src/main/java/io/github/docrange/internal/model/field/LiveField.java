package io.github.docrange.internal.model.field;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.story.Cache;
import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.xml.Node;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A field that follows edits by being read again. It stays valid when a simple field is rewritten as a complex one. */
public final class LiveField {
    private record Reading(Para para, Map<Node, FieldSite> byHead) {}

    private final TextStory story;
    private final Node head;

    /** Where a simple field stands, to find it by once its element has gone. */
    private final @Nullable Span simpleAt;

    /** The character that begins a simple field since it was respelled. */
    private @Nullable Node complexHead;

    private final Cache<Optional<FieldSite>> present;

    public LiveField(FieldSite site) {
        story = site.story;
        head = site.head;
        simpleAt = site.isSimple() ? story.span(site.start(), site.end()) : null;
        present = new Cache<>(Dependency.onDocument(story.document()));
        present.read(() -> Optional.of(site));
    }

    /** Gives the field that begins with a node of a story. */
    public static LiveField at(TextStory story, Node head) {
        return new LiveField(Objects.requireNonNull(read(story, head), "no field begins there"));
    }

    /** Reads those of some fields that are still there. */
    public static List<FieldSite> present(List<LiveField> fields) {
        return fields.stream().map(LiveField::find).filter(Objects::nonNull).toList();
    }

    /** Gives the nodes that some fields now begin with. */
    public static Set<Node> heads(List<LiveField> fields) {
        Set<Node> heads = Collections.newSetFromMap(new IdentityHashMap<>());
        for (LiveField field : fields) {
            FieldSite respelled = field.simpleAt != null && field.head.parent() == null ? field.find() : null;
            heads.add(respelled != null ? respelled.head : field.head);
        }
        return heads;
    }

    public Node head() {
        return head;
    }

    /** Gives the field as it is now, or null if it has gone. */
    public @Nullable FieldSite find() {
        return present.get(this::readAgain).orElse(null);
    }

    /** Gives the field as it is now, refusing one that has gone. */
    public FieldSite site() {
        FieldSite now = find();
        if (now == null) {
            throw new DocException("This field of " + story.name() + " has been deleted or unlinked.");
        }
        return now;
    }

    /**
     * Tells whether the field can go without any other going or coming. So it must lie in one paragraph, in no other field
     * and in no control, whose copies would follow, and must hold no field, note, comment or text box.
     */
    public boolean standsAlone() {
        FieldSite site = site();
        if (site.parent != null || site.para().startsInField() || head.ancestor("sdt") != null) {
            return false;
        }
        for (Atom atom : site.allAtoms()) {
            Node simple = atom.node.ancestor("fldSimple");
            if (atom.kind == Inline.Kind.MARK
                    || (atom.kind == Inline.Kind.FIELD_BEGIN && atom.node != head)
                    || (simple != null && simple != head)
                    || atom.node.mayHold("footnoteReference", "endnoteReference", "commentReference", "txbxContent")) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LiveField that && head == that.head;
    }

    @Override
    public int hashCode() {
        return head.hashCode();
    }

    private Optional<FieldSite> readAgain() {
        if (!story.isAlive()) {
            return Optional.empty();
        }
        FieldSite site = read(story, head);
        site = site != null ? site : respelled();
        complexHead = site != null && site.head != head ? site.head : complexHead;
        return Optional.ofNullable(site);
    }

    private @Nullable FieldSite respelled() {
        FieldSite known = complexHead == null ? null : read(story, complexHead);
        if (known != null) {
            return known;
        }
        // A simple field that was made complex leaves a detached, empty element that still has its code. One that was
        // deleted or unlinked keeps its content or loses its code.
        if (simpleAt == null || head.parent() != null || head.first() != null || head.attr("instr") == null) {
            return null;
        }
        for (FieldSite other : FieldScan.in(story, simpleAt.start(), simpleAt.end())) {
            if (!other.isSimple()
                    && other.start() <= simpleAt.start()
                    && simpleAt.end() <= other.end()
                    && head.attr("instr", "").contentEquals(other.ownCode)) {
                return other;
            }
        }
        return null;
    }

    /** Reads the field that begins with a node. The fields of one paragraph share one reading until the next edit. */
    public static @Nullable FieldSite read(TextStory story, Node head) {
        Para para = story.paraOf(head);
        if (para == null) {
            return null;
        }
        return story.document()
                .cache(Reading.class, Dependency::onDocument)
                .get(last -> last.para == para, () -> {
                    Map<Node, FieldSite> byHead = new HashMap<>();
                    FieldScan.read(story, para, para).forEach(site -> byHead.put(site.head, site));
                    return new Reading(para, byHead);
                })
                .byHead
                .get(head);
    }
}
