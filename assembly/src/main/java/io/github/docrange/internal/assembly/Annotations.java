package io.github.docrange.internal.assembly;

import io.github.docrange.internal.assembly.KeyedElements.Kind;
import io.github.docrange.internal.comment.CommentStore;
import io.github.docrange.internal.model.note.NoteIndex;
import io.github.docrange.internal.model.note.NoteMark;
import io.github.docrange.internal.model.note.NoteRules;
import io.github.docrange.internal.model.section.BodySection;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.wml.RevisionElement;
import io.github.docrange.internal.xml.Node;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gives each part the notes and comments that its text has marks of, and the people whom it names. */
final class Annotations {
    private static final String[] COMMENT_ANCHORS = AnchorKind.names(kind -> kind == AnchorKind.COMMENT);
    private static final String[] REVISIONS = RevisionElement.namesAnd();

    private final Document source;
    private final Map<NoteType, KeyedElements> notes = new EnumMap<>(NoteType.class);
    private final KeyedElements comments;
    private final KeyedElements states;
    private final KeyedElements durableIds;
    private final KeyedElements dates;
    private final KeyedElements people;

    Annotations(Document source, Document skeleton) {
        this.source = source;
        Function<Kind, KeyedElements> index = kind -> new KeyedElements(kind, source, skeleton);
        for (NoteType type : NoteType.values()) {
            notes.put(
                    type,
                    index.apply(new Kind(
                            Kind.related(type.part.relationship),
                            List.of(),
                            note -> NoteType.isUsersNote(note) ? note.attr("id") : null)));
        }
        comments = index.apply(Kind.of(PartKind.COMMENTS.relationship, "comment", "id"));
        states = index.apply(Kind.of("commentsExtended", "w15:commentEx", "w15:paraId"));
        durableIds = index.apply(Kind.of("commentsIds", "w16cid:commentId", "w16cid:paraId"));
        dates = index.apply(Kind.of("commentsExtensible", "w16cex:commentExtensible", "w16cex:durableId"));
        people = index.apply(Kind.of("people", "w15:person", "w15:author"));
    }

    void copyInto(SplitPart part) {
        notes.forEach((type, stored) ->
                part.annotations.putAll(stored.copy(values(part.body.peek(type.reference), "id"), part.document)));
        Map<Node, Node> own = comments.copy(withReplies(values(part.peek(COMMENT_ANCHORS), "id")), part.document);
        part.annotations.putAll(own);
        copyCompanions(part, own.keySet());
        Set<String> authors = values(part.peek(REVISIONS), "author");
        authors.addAll(values(own.keySet(), "author"));
        people.copy(authors, part.document);
        Stream.of(comments, states, durableIds, dates, people).forEach(each -> each.dropIfEmpty(part.document));
    }

    /** Some programs give a reply no anchors of its own. */
    private Set<String> withReplies(Set<String> ids) {
        for (String id : List.copyOf(ids)) {
            Node comment = comments.get(id);
            if (comment != null) {
                ids.addAll(values(CommentStore.of(source).repliesTo(comment), "id"));
            }
        }
        return ids;
    }

    private void copyCompanions(SplitPart part, Set<Node> own) {
        Set<String> paragraphs = new HashSet<>();
        own.forEach(comment -> paragraphs.addAll(values(comment.peek("p"), "w14:paraId")));
        for (Node state : states.copy(paragraphs, part.document).keySet()) {
            if (!paragraphs.contains(state.attr("w15:paraIdParent", ""))) {
                state.set("w15:paraIdParent", null);
            }
        }
        dates.copy(values(durableIds.copy(paragraphs, part.document).keySet(), "w16cid:durableId"), part.document);
    }

    /** Gives the values that some elements have for an attribute. */
    static Set<String> values(Collection<Node> elements, String attribute) {
        Set<String> values = new HashSet<>();
        for (Node element : elements) {
            String value = element.attr(attribute);
            if (value != null) {
                values.add(value);
            }
        }
        return values;
    }

    /** Makes each section of a part start counting its notes where the source had come to. */
    static void keepNumbers(SplitPart part) {
        NoteIndex index = NoteIndex.of(part.source);
        List<NoteMark> marks = index.within(part.stretch.start(), part.stretch.end());
        int firstSection = BodySection.indexAt(part.source, part.stretch.start());
        for (NoteType type : NoteType.values()) {
            int section = -1;
            int counted = 0;
            for (NoteMark mark : marks) {
                if (mark.type() != type || mark.isCustom()) {
                    continue;
                }
                int own = BodySection.indexAt(part.source, mark.start()) - firstSection;
                if (own != section) {
                    while (section < own) {
                        String restart = NoteRules.of(BodySection.of(part.document, ++section), type)
                                .restart();
                        counted = restart.equals("eachSect") ? 0 : counted;
                    }
                    raiseStart(BodySection.of(part.document, own), type, index.countedBefore(mark) - counted);
                }
                counted++;
            }
        }
    }

    private static void raiseStart(BodySection section, NoteType type, int by) {
        NoteRules rules = NoteRules.of(section, type);
        if (by > 0 && !rules.restart().equals("eachPage")) {
            Node properties = section.properties().ensure(type.properties);
            properties.put(Node.of("numStart", Integer.toString(rules.start() + by)));
            if (rules.restart().equals("eachSect")) {
                // This is the part's first section, where it makes no difference, and a restart is meant to be at 1.
                properties.put(Node.of("numRestart", "continuous"));
            }
        }
    }
}
