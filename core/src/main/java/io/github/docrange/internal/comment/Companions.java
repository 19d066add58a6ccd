package io.github.docrange.internal.comment;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.opc.Parts;
import io.github.docrange.internal.opc.Relationship;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.RevisionElement;
import io.github.docrange.internal.wml.RevisionMarkup;
import io.github.docrange.internal.xml.ChildIndex;
import io.github.docrange.internal.xml.Node;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parts that Word keeps beside the comments. They name a comment by the id of its last paragraph: one holds threads
 * and resolved states, one lasting ids, one further data by lasting id, and one the authors.
 */
final class Companions {
    private static final String EXTENDED = "commentsExtended";
    private static final String IDS = "commentsIds";
    private static final String EXTENSIBLE = "commentsExtensible";
    private static final String PEOPLE = "people";
    private static final String[] REVISIONS = RevisionElement.namesAnd();

    private final Document document;

    Companions(Document document) {
        this.document = document;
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
        Part part = part(EXTENDED);
        if (part == null) {
            Parts parts = document.parts();
            unlink(EXTENDED);
            part = parts.create(
                    parts.besideMain(EXTENDED + ".xml"),
                    "application/vnd.openxmlformats-officedocument.wordprocessingml.commentsExtended+xml",
                    Node.of("w15:commentsEx"));
            parts.main()
                    .relationships()
                    .add("http://schemas.microsoft.com/office/2011/relationships/" + EXTENDED, part);
        }
        state = Node.of("w15:commentEx").set("w15:paraId", paraId).set("w15:done", "0");
        part.root().append(state);
        return state;
    }

    /** Removes all that is kept for a paragraph id. */
    void forget(String paraId) {
        Node lasting = entry(IDS, "w16cid:paraId", paraId);
        Node further =
                lasting == null ? null : entry(EXTENSIBLE, "w16cex:durableId", lasting.attr("w16cid:durableId", ""));
        Stream.of(state(paraId), lasting, further).filter(Objects::nonNull).forEach(Node::remove);
    }

    /** Removes the comments' part and its companions, once the last comment has gone. */
    void removeParts() {
        Stream.of(PartKind.COMMENTS.relationship, EXTENDED, IDS, EXTENSIBLE).forEach(this::unlink);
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
            unlink(PEOPLE);
        }
    }

    private @Nullable Part part(String kind) {
        return document.parts().main().relationships().part(kind);
    }

    private @Nullable Node entry(String kind, String key, String value) {
        Part part = part(kind);
        return part == null ? null : ChildIndex.of(part.root(), key).get(value);
    }

    private void unlink(String kind) {
        for (Relationship relationship : document.parts().main().relationships().all()) {
            if (relationship.kind().equals(kind)) {
                relationship.remove();
            }
        }
    }
}
