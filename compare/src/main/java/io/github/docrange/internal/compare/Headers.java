package io.github.docrange.internal.compare;

import io.github.docrange.internal.edit.Removal;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.opc.Relationship;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.transfer.Transfer;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares the headers and footers that paired sections show, after inheritance. Word does not track which header a section
 * has, so each pair of them becomes one part that holds both texts.
 */
final class Headers {
    /** A header or footer, for the first, the even or the other pages. */
    private record Position(String reference, String type) {}

    /** What a section shows in one position, and whether it names that itself. */
    private record Shown(@Nullable Part part, boolean own) {}

    /** The part of each version that a part of the redline stands for, where null is no header. */
    private record Pair(@Nullable Part old, @Nullable Part now) {}

    /** A section of the redline, with what it shows in each version, or null where that version lacks the section. */
    private record Section(
            Node properties, @Nullable Shown old, @Nullable Shown now) {
        boolean isServedBy(Pair pair) {
            return (old == null || old.part == pair.old) && (now == null || now.part == pair.now);
        }

        Pair pair() {
            return new Pair(old == null ? null : old.part, now == null ? null : now.part);
        }
    }

    private static final List<Position> POSITIONS = Stream.of("headerReference", "footerReference")
            .flatMap(reference -> Stream.of("default", "first", "even").map(type -> new Position(reference, type)))
            .toList();

    private static final Pair NONE = new Pair(null, null);

    private final Comparison comparison;
    private final Document redline;
    private final Map<Position, List<Shown>> original;
    private final Map<Position, List<Shown>> revised;
    private final Map<Pair, Part> parts = new LinkedHashMap<>();
    private final Map<Part, String> ids = new HashMap<>();
    private final Set<Part> used = new HashSet<>();

    /**
     * Notes what the sections of both versions show. Call it before the bodies are merged.
     *
     * @param owners the section that each reference stood in before the inputs' own revisions were accepted. Accepting the
     *     deletion of a break hands its references to the next section, which in the redline goes on inheriting if it can
     */
    Headers(Comparison comparison, Map<Node, Node> owners) {
        this.comparison = comparison;
        redline = comparison.revised.document;
        original = shown(comparison.original, owners);
        revised = shown(comparison.revised, owners);
    }

    /** Gives the sections of the merged body their headers and footers, and marks the differences in those. */
    void compare() {
        List<Node> breaks = breaks(comparison.revised.body());
        POSITIONS.forEach(position -> assign(position, sections(breaks, position)));
        parts.forEach((pair, part) -> {
            if (pair.now == null || !comparison.options.ignoresHeaders()) {
                Node old = pair.old != null ? pair.old.root() : Node.of("hdr", emptyEnd(part.root()));
                new StoryComparison(comparison, pair.old != null ? pair.old : comparison.original.main(), part)
                        .run(old, part.root());
            }
        });
    }

    private List<Section> sections(List<Node> breaks, Position position) {
        Iterator<Shown> old = Objects.requireNonNull(original.get(position)).iterator();
        Iterator<Shown> now = Objects.requireNonNull(revised.get(position)).iterator();
        List<Section> sections = new ArrayList<>();
        for (Node properties : breaks) {
            boolean inserted = properties.up().at("rPr", "ins") != null;
            boolean deleted = properties.up().at("rPr", "del") != null;
            sections.add(new Section(properties, inserted ? null : old.next(), deleted ? null : now.next()));
        }
        Node last = comparison.revised.body().child("sectPr");
        sections.add(new Section(last != null ? last : Node.of("sectPr"), old.next(), now.next()));
        if (comparison.options.ignoresHeaders()) {
            sections.removeIf(section -> section.now == null);
            sections.replaceAll(section -> new Section(section.properties, null, section.now));
        }
        return sections;
    }

    private void assign(Position position, List<Section> sections) {
        Set<Pair> pairs = new LinkedHashSet<>(List.of(NONE));
        sections.stream()
                .filter(section -> section.old != null && section.now != null)
                .forEach(section -> pairs.add(section.pair()));
        Pair inherited = NONE;
        for (Section section : sections) {
            boolean own = (section.old != null && section.old.own) || (section.now != null && section.now.own);
            if (own || !section.isServedBy(inherited)) {
                // A section of one version alone shares the header of a paired section if it can.
                boolean paired = section.old != null && section.now != null;
                inherited = paired
                        ? section.pair()
                        : pairs.stream().filter(section::isServedBy).findFirst().orElse(section.pair());
                refer(section.properties, position, partFor(inherited, position));
            } else {
                Optional.ofNullable(reference(section.properties, position)).ifPresent(Node::remove);
            }
        }
    }

    private void refer(Node properties, Position position, Part part) {
        Part main = comparison.revised.main();
        Node reference = reference(properties, position);
        if (reference != null && target(reference, main) == part) {
            return;
        }
        if (properties.parent() == null) {
            comparison.revised.body().append(properties);
        }
        if (reference == null) {
            reference = Node.of(position.reference).set("type", position.type);
            properties.prepend(reference);
        }
        reference.set(
                "r:id",
                ids.computeIfAbsent(
                        part,
                        absent -> main.relationships().all().stream()
                                .filter(relationship -> relationship.part() == part)
                                .map(Relationship::id)
                                .findFirst()
                                .orElseGet(() -> main.relationships().add(kindOf(position).relationship, part))));
    }

    /** The first pair that has a revised header takes that very part, and each further pair a copy. */
    private Part partFor(Pair pair, Position position) {
        return parts.computeIfAbsent(pair, absent -> {
            if (pair.now != null && used.add(pair.now)) {
                return pair.now;
            }
            Part part = redline.parts().create(kindOf(position));
            if (pair.now == null) {
                Node end = pair.old == null
                        ? Node.of("p")
                        : comparison.content.copy(emptyEnd(pair.old.root()), pair.old, part);
                part.root().append(end);
            } else {
                Node copy = Node.of("sdtContent");
                pair.now.root().children().forEach(block -> copy.append(block.copy()));
                Anchors.below(copy).forEach(Removal::anchor);
                new Transfer(redline, pair.now, redline, part).successor(copy);
                copy.children().forEach(part.root()::append);
            }
            return part;
        });
    }

    /** Makes what stands for a header that one version lacks: the last paragraph of the other's, without its content. */
    private static Node emptyEnd(Node header) {
        List<Node> paragraphs = header.children("p");
        Node properties = paragraphs.isEmpty()
                ? null
                : paragraphs.get(paragraphs.size() - 1).view().child("pPr");
        return properties == null ? Node.of("p") : Node.of("p", properties.copy());
    }

    private static PartKind kindOf(Position position) {
        return position.reference.equals("headerReference") ? PartKind.HEADER : PartKind.FOOTER;
    }

    private static Map<Position, List<Shown>> shown(Version version, Map<Node, Node> owners) {
        List<Node> sections = new ArrayList<>(breaks(version.body()));
        sections.add(Objects.requireNonNullElse(version.body().child("sectPr"), Node.of("sectPr")));
        Map<Position, List<Shown>> all = new HashMap<>();
        for (Position position : POSITIONS) {
            List<Shown> shown = new ArrayList<>();
            Part inherited = null;
            for (Node section : sections) {
                Node reference = reference(section, position);
                Part own = reference == null ? null : target(reference, version.main());
                inherited = own != null ? own : inherited;
                shown.add(new Shown(inherited, own != null && owners.get(reference) == section));
            }
            all.put(position, shown);
        }
        return all;
    }

    private static List<Node> breaks(Node body) {
        return body.descendants("sectPr").stream()
                .filter(section ->
                        section.up().is("pPr") && section.up().up().is("p") && section.ancestor("txbxContent") == null)
                .toList();
    }

    private static @Nullable Node reference(Node section, Position position) {
        return section.children(position.reference).stream()
                .filter(reference -> reference.attr("type", "default").equals(position.type))
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Part target(Node reference, Part main) {
        Relationship relationship = main.relationships().get(reference.attr("r:id", ""));
        return relationship == null || !reference.name().startsWith(relationship.kind()) ? null : relationship.part();
    }
}
