package io.github.docrange.internal.comment;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.opc.Parts;
import io.github.docrange.internal.opc.Relationship;
import io.github.docrange.internal.story.Cache;
import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.RevisionElement;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.ChildIndex;
import io.github.docrange.internal.xml.Node;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The four parts that Word keeps beside comments.xml. commentsExtended holds replies and resolved states, and
 * commentsIds holds durable ids; both identify a comment by the {@code w14:paraId} of its last paragraph.
 * commentsExtensible holds dates by durable id, and people lists the authors.
 */
final class Companions {
    private static final String EXTENDED = "commentsExtended";
    private static final String IDS = "commentsIds";
    private static final String EXTENSIBLE = "commentsExtensible";
    private static final String PEOPLE = "people";
    private static final String[] REVISIONS = RevisionElement.namesAnd();

    private final Document document;
    private final Cache<Set<String>> durableIds;

    Companions(Document document) {
        this.document = document;
        durableIds = new Cache<>(Dependency.onPart(document, parts -> part(IDS)));
    }

    /** Gives the {@code w15:commentEx} of a paragraph id. */
    @Nullable
    Node state(String paraId) {
        return entry(EXTENDED, "w15:paraId", paraId);
    }

    /** Gives the {@code w15:commentEx} of a paragraph id, adding it if there is none. */
    Node ensureState(String paraId) {
        Node state = state(paraId);
        if (state != null) {
            return state;
        }
        state = Node.of("w15:commentEx").set("w15:paraId", paraId).set("w15:done", "0");
        ensureRoot(EXTENDED, "2011", "w15:commentsEx").append(state);
        return state;
    }

    /** Gives the {@code w16cex:dateUtc} of a paragraph id, or "" if it has none. */
    String dateUtc(String paraId) {
        Node extensible = extensible(paraId);
        return extensible == null ? "" : extensible.attr("w16cex:dateUtc", "");
    }

    /** Gives a new comment's paragraph id its entries in all three parts, as Word does, the last with the instant. */
    void addDateUtc(String paraId, String utc) {
        removeEntries(paraId);
        ensureState(paraId);
        addDurableId(paraId, paraId, Node.of("w16cex:commentExtensible").set("w16cex:dateUtc", utc));
    }

    /** Gives a paragraph id the entries that another document has for one, but for the link to a parent. */
    void copyEntries(Companions source, String sourceId, String paraId) {
        removeEntries(paraId);
        Node state = source.state(sourceId);
        if (state != null) {
            ensureState(paraId).set("w15:done", state.attr("w15:done", "0"));
        }
        Node id = source.entry(IDS, "w16cid:paraId", sourceId);
        Node extensible = source.extensible(sourceId);
        if (id != null) {
            String durableId = id.attr("w16cid:durableId", "");
            addDurableId(
                    paraId,
                    durableId.matches("[0-7]\\p{XDigit}{7}") ? durableId : paraId,
                    extensible == null ? null : extensible.copy());
        }
    }

    /** Adds the people of another document whom this one does not list. */
    void copyPeople(Companions source) {
        Part people = source.part(PEOPLE);
        for (Node person : people == null ? List.<Node>of() : people.root().children("w15:person")) {
            if (entry(PEOPLE, "w15:author", person.attr("w15:author", "")) == null) {
                ensureRoot(PEOPLE, "2011", "w15:people").append(person.copy());
            }
        }
    }

    /** Gives a paragraph id the wanted durable id if that is free, and else another. */
    private void addDurableId(String paraId, String wanted, @Nullable Node extensible) {
        Node ids = ensureRoot(IDS, "2016/09", "w16cid:commentsIds");
        Set<String> taken = durableIds.get(() -> ids.children().stream()
                .map(entry -> entry.attr("w16cid:durableId", "").toUpperCase(Locale.ROOT))
                .collect(Collectors.toCollection(HashSet::new)));
        String durableId = wanted.toUpperCase(Locale.ROOT);
        for (int number = HexFormat.fromHexDigits(paraId);
                taken.contains(durableId) || entry(EXTENSIBLE, "w16cex:durableId", durableId) != null;
                number++) {
            durableId = HexFormat.of().withUpperCase().toHexDigits(number);
        }
        taken.add(durableId);
        Node id = Node.of("w16cid:commentId").set("w16cid:paraId", paraId).set("w16cid:durableId", durableId);
        durableIds.keepThrough(() -> ids.append(id));
        if (extensible != null) {
            Node root = ensureRoot(EXTENSIBLE, "2018/08", "w16cex:commentsExtensible");
            Node last = root.last();
            extensible.set("w16cex:durableId", durableId);
            if (last != null && last.is("w16cex:extLst")) {
                last.addBefore(extensible);
            } else {
                root.append(extensible);
            }
        }
    }

    /** Removes all that is kept for a paragraph id. */
    void removeEntries(String paraId) {
        Stream.of(state(paraId), entry(IDS, "w16cid:paraId", paraId), extensible(paraId))
                .filter(Objects::nonNull)
                .forEach(Node::remove);
    }

    /** Removes the comments' part and its companions, once the last comment has gone. */
    void removeParts() {
        Stream.of(PartKind.COMMENTS.relationship, EXTENDED, IDS, EXTENSIBLE).forEach(this::removePart);
    }

    /** Removes the people whom no comment and no tracked change names. */
    void prunePeople() {
        Part people = part(PEOPLE);
        if (people == null) {
            return;
        }
        Set<String> authors = new HashSet<>();
        for (Part part : document.stories().parts()) {
            part.root().peek(REVISIONS).forEach(revision -> authors.add(RevisionMarkup.authorOf(revision)));
            part.root().children("comment").forEach(comment -> authors.add(RevisionMarkup.authorOf(comment)));
        }
        for (Node person : people.root().children("w15:person")) {
            if (!authors.contains(person.attr("w15:author", ""))) {
                person.remove();
            }
        }
        if (people.root().first() == null) {
            removePart(PEOPLE);
        }
    }

    /** Gives the {@code w16cex:commentExtensible} of a paragraph id. */
    private @Nullable Node extensible(String paraId) {
        Node idEntry = entry(IDS, "w16cid:paraId", paraId);
        return idEntry == null ? null : entry(EXTENSIBLE, "w16cex:durableId", idEntry.attr("w16cid:durableId", ""));
    }

    /** Gives the root of a part, making the part if there is none. {@code version} is the date in its relationship's type. */
    private Node ensureRoot(String kind, String version, String rootName) {
        Part part = part(kind);
        if (part == null) {
            Parts parts = document.parts();
            removePart(kind);
            part = parts.create(
                    parts.besideMain(kind + ".xml"),
                    "application/vnd.openxmlformats-officedocument.wordprocessingml." + kind + "+xml",
                    Node.of(rootName));
            parts.main()
                    .relationships()
                    .add("http://schemas.microsoft.com/office/" + version + "/relationships/" + kind, part);
        }
        return part.root();
    }

    private @Nullable Part part(String kind) {
        return document.parts().main().relationships().part(kind);
    }

    private @Nullable Node entry(String kind, String key, String value) {
        Part part = part(kind);
        return part == null ? null : ChildIndex.of(part.root(), key).get(value);
    }

    private void removePart(String kind) {
        for (Relationship relationship : document.parts().main().relationships().all()) {
            if (relationship.kind().equals(kind)) {
                relationship.remove();
            }
        }
    }
}
