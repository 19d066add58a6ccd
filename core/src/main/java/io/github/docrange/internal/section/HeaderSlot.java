package io.github.docrange.internal.section;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.edit.Participants;
import io.github.docrange.internal.edit.format.StyleDefinitions;
import io.github.docrange.internal.model.section.BodySection;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.opc.Parts;
import io.github.docrange.internal.opc.Relationship;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.transfer.Copier;
import io.github.docrange.internal.transfer.Transfer;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.section.HeaderKind;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The place for one kind of header or footer in a section. A section that names none takes that of the section before.
 *
 * @param side {@link PartKind#HEADER} or {@link PartKind#FOOTER}
 */
public record HeaderSlot(BodySection section, PartKind side, HeaderKind kind) {
    /** Gives the section's own story or the one it inherits. */
    public @Nullable TextStory story() {
        Part part = part();
        return part == null ? null : document().stories().of(part, part.root());
    }

    /** Tells whether the settings let Word show this kind. */
    public boolean isEnabled() {
        Part settings = kind == HeaderKind.EVEN_PAGES ? document().parts().find(PartKind.SETTINGS) : null;
        return switch (kind) {
            case PRIMARY -> true;
            case FIRST_PAGE -> section.properties().isOn("titlePg");
            case EVEN_PAGES -> settings != null && settings.root().isOn("evenAndOddHeaders");
        };
    }

    public boolean isLinked() {
        HeaderSlot before = previous();
        return before != null && (own() == null || own() == before.part());
    }

    /** Gives the story, making an empty one for this section if there is none, and lets Word show it. */
    public TextStory getOrCreate() {
        return document().atomic(() -> {
            if (part() == null) {
                document().refuseIfTracking("create " + this);
                create(null);
            }
            enable(true);
            return Objects.requireNonNull(story());
        });
    }

    public void enable(boolean on) {
        if (on == isEnabled()) {
            return;
        }
        if (kind == HeaderKind.FIRST_PAGE) {
            SectionEdits.change(section, properties -> toggle(properties, "titlePg", on));
        } else {
            document().refuseIfTracking("change whether even pages have headers and footers of their own");
            document()
                    .atomically(() ->
                            toggle(document().parts().ensure(PartKind.SETTINGS).root(), "evenAndOddHeaders", on));
        }
    }

    /** Drops the section's own story for that of the section before. */
    public void link() {
        if (previous() == null) {
            throw new DocException("Cannot link " + this + ": no section comes before it.");
        }
        if (reference() != null) {
            document().refuseIfTracking("link " + this);
            document().atomically(this::release);
        }
    }

    /** Gives the section a copy of the story that it inherits, or an empty one. */
    public TextStory unlink() {
        return document().atomic(() -> {
            if (own() == null || isLinked()) {
                document().refuseIfTracking("unlink " + this);
                create(part());
            }
            return Objects.requireNonNull(story());
        });
    }

    /** Gives the id of the relationship to the section's own or inherited story, or null if there is no story. */
    public @Nullable String relationshipId() {
        HeaderSlot slot = owner();
        Node reference = slot == null ? null : slot.reference();
        return reference == null ? null : reference.attr("r:id");
    }

    /** Tells whether the section has a story of its own here, and not an inherited one or none. */
    public boolean hasOwn() {
        return own() != null;
    }

    /** Tells whether the section has a story here that shows more than one empty paragraph. */
    public boolean hasContent() {
        TextStory story = story();
        return story != null && story.length() > 1;
    }

    /** Makes the section show the story of a {@link #relationshipId}, or for null nothing, unless it does so already. */
    public void show(@Nullable String id) {
        if (id != null && !id.equals(relationshipId())) {
            name(id);
        } else if (id == null && EmptyHeaders.showsSomething(story())) {
            name(EmptyHeaders.add(document(), side));
        }
    }

    private void create(@Nullable Part model) {
        Parts parts = document().parts();
        Part part = parts.create(side);
        for (Node block : model == null ? List.<Node>of() : model.root().children()) {
            Node holder = Copier.withoutAnchors(Node.of("sdtContent", block.copy()));
            new Transfer(document(), Objects.requireNonNull(model), document(), part).successor(holder);
            holder.children().forEach(part.root()::append);
        }
        if (Blocks.firstParagraph(part.root()) == null) {
            part.root()
                    .append(Node.of(
                            "p",
                            Node.of(
                                    "pPr",
                                    Node.of(
                                            "pStyle",
                                            StyleDefinitions.of(document()).id(side.relationship)))));
        }
        name(parts.main().relationships().add(side.relationship, part));
    }

    private void name(String id) {
        release();
        SectionEdits.change(
                section,
                properties ->
                        properties.add(Node.of(element()).set("type", type()).set("r:id", id)));
    }

    private void release() {
        Node reference = reference();
        if (reference != null) {
            String id = reference.remove().attr("r:id", "");
            Part main = document().parts().main();
            Relationship relationship = main.relationships().get(id);
            if (relationship != null
                    && relationship.kind().equals(side.relationship)
                    && !HeaderReferences.of(document()).isInUse(element(), id)) {
                Part part = relationship.part();
                relationship.remove();
                if (part != null && !document().stories().parts().contains(part)) {
                    removeBookmarks(part);
                }
            }
        }
    }

    /** A part that nothing leads to lives on until the save, and references must not find their targets in it. */
    private void removeBookmarks(Part part) {
        Participants participants = Participants.of(document());
        participants.removing(document().stories().of(part, part.root()), part.root());
        participants.removalFinished();
        part.root().descendants("bookmarkStart", "bookmarkEnd").forEach(Node::remove);
    }

    private @Nullable Part part() {
        HeaderSlot slot = owner();
        return slot == null ? null : slot.own();
    }

    /** Gives the slot of this or an earlier section whose story is shown here. */
    private @Nullable HeaderSlot owner() {
        HeaderSlot slot = this;
        while (slot != null && slot.own() == null) {
            slot = slot.previousWithReference();
        }
        return slot;
    }

    private @Nullable Part own() {
        Node reference = reference();
        Relationship relationship = reference == null
                ? null
                : document().parts().main().relationships().get(reference.attr("r:id", ""));
        return relationship == null || !relationship.kind().equals(side.relationship) ? null : relationship.part();
    }

    private @Nullable Node reference() {
        return section.properties().children(element()).stream()
                .filter(reference -> reference.attr("type", "default").equals(type()))
                .findFirst()
                .orElse(null);
    }

    private @Nullable HeaderSlot previous() {
        BodySection before = section.previous();
        return before == null ? null : new HeaderSlot(before, side, kind);
    }

    private @Nullable HeaderSlot previousWithReference() {
        BodySection before = HeaderReferences.of(document()).lastBefore(section, element(), type());
        return before == null ? null : new HeaderSlot(before, side, kind);
    }

    private static void toggle(Node parent, String name, boolean on) {
        parent.drop(name);
        if (on) {
            parent.add(Node.of(name));
        }
    }

    private String element() {
        return side.relationship + "Reference";
    }

    private String type() {
        return switch (kind) {
            case PRIMARY -> "default";
            case FIRST_PAGE -> "first";
            case EVEN_PAGES -> "even";
        };
    }

    private Document document() {
        return section.document();
    }

    @Override
    public String toString() {
        return "the " + kind + " " + side.relationship + " of section " + section.index();
    }
}
