package io.github.docrange.internal.assembly;

import io.github.docrange.internal.assembly.KeyedElements.Kind;
import io.github.docrange.internal.edit.format.ListDefinitions;
import io.github.docrange.internal.model.list.Label;
import io.github.docrange.internal.model.list.Labels;
import io.github.docrange.internal.model.list.Level;
import io.github.docrange.internal.model.list.Numbering;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.opc.Parts;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.transfer.Relisting;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each part the list definitions that it uses, and makes its list items show the labels that they had. */
final class SplitLists {
    private final Document source;
    private final KeyedElements nums;
    private final KeyedElements abstractNums;
    private final KeyedElements pictureBullets;
    private final Set<String> usedByStyles;

    /** For each {@code w:num}, the position of the body's first item that counts at each level or below it. */
    private final Map<Integer, int[]> firstUses = new HashMap<>();

    SplitLists(Document source, Document skeleton) {
        this.source = source;
        String numbering = PartKind.NUMBERING.relationship;
        nums = new KeyedElements(Kind.of(numbering, "num", "numId"), source, skeleton);
        abstractNums = new KeyedElements(Kind.of(numbering, "abstractNum", "abstractNumId"), source, skeleton);
        pictureBullets = new KeyedElements(Kind.of(numbering, "numPicBullet", "numPicBulletId"), source, skeleton);
        Part styles = source.parts().find(PartKind.STYLES);
        usedByStyles =
                Annotations.values(styles == null ? List.of() : styles.root().peek("numId"), "val");
        Labels labels = Labels.of(source.body());
        for (Para para = source.body().first(); para != null; para = para.next()) {
            Label label = labels.get(para);
            if (label != null) {
                int[] first = firstUses.computeIfAbsent(label.definition().numId(), id -> unused());
                for (int level = 0; level <= label.level(); level++) {
                    first[level] = Math.min(first[level], para.start());
                }
            }
        }
    }

    private static int[] unused() {
        int[] positions = new int[Level.COUNT];
        Arrays.fill(positions, Integer.MAX_VALUE);
        return positions;
    }

    void copyInto(SplitPart part) {
        Set<String> used = Annotations.values(part.peek("numId"), "val");
        used.addAll(usedByStyles);
        List<Node> definitions = new ArrayList<>(nums.copy(used, part.document).keySet());
        definitions.forEach(num -> dropSpentRestarts(num, part.stretch.start()));
        definitions.addAll(abstractNums
                .copy(named(definitions, "abstractNumId"), part.document)
                .keySet());
        pictureBullets.copy(named(definitions, "lvlPicBulletId"), part.document);
    }

    private static Set<String> named(List<Node> definitions, String element) {
        Set<String> ids = new HashSet<>();
        definitions.forEach(definition -> ids.addAll(Annotations.values(definition.peek(element), "val")));
        return ids;
    }

    /** A restart acts once, at the first item that uses it. One that has acted in an earlier part must not act again. */
    private void dropSpentRestarts(Node num, int from) {
        int[] first = firstUses.get(num.intAttr("numId", 0));
        if (first == null) {
            return;
        }
        for (Node override : num.children("lvlOverride")) {
            int level = override.intAttr("ilvl", -1);
            if (level >= 0
                    && level < Level.COUNT
                    && first[level] < from
                    && override.drop("startOverride").first() == null) {
                override.remove();
            }
        }
    }

    /** Restarts the list at each item that would otherwise show another label. As a rule that is the first of each list. */
    void keepLabels(SplitPart part) {
        if (source.parts().find(PartKind.NUMBERING) == null) {
            return;
        }
        // A repeated header row comes before the items that count on from it.
        Stream.concat(part.slice.repeated.stream(), part.slice.paragraphs.stream())
                .forEach(paragraph -> keepLabels(part, Parts::main, paragraph));
        part.annotations.forEach((copy, original) -> {
            PartKind kind = copy.is("comment") ? PartKind.COMMENTS : NoteType.of(copy).part;
            BodySlice.pair(copy, original)
                    .forEach(paragraph ->
                            keepLabels(part, parts -> Objects.requireNonNull(parts.find(kind)), paragraph));
        });
    }

    private void keepLabels(SplitPart part, Function<Parts, Part> holder, BodySlice.Copied paragraph) {
        Label wanted = labelOf(source, holder, paragraph.original());
        Label shown = wanted == null ? null : labelOf(part.document, holder, paragraph.copy());
        if (wanted != null
                && shown != null
                && levelsThatCount(wanted).anyMatch(level -> wanted.valueAt(level) != shown.valueAt(level))) {
            restart(part.document, paragraph.copy(), wanted);
        }
        if (wanted == null
                && paragraph.original().mayHold("sectPr")
                && labelOf(part.document, holder, paragraph.copy()) != null) {
            // A paragraph that is only a section break shows no label, and this one has given its break to the body.
            paragraph.copy().ensure("pPr").put(Node.of("numPr", Node.of("ilvl", "0"), Node.of("numId", "0")));
        }
        List<Node> boxes = paragraph.copy().descendants("txbxContent");
        List<Node> originals = boxes.isEmpty() ? boxes : paragraph.original().descendants("txbxContent");
        // Which boxes of a divided paragraph the part has is not known, so those count afresh.
        for (int i = 0; boxes.size() == originals.size() && i < boxes.size(); i++) {
            BodySlice.pair(boxes.get(i), originals.get(i)).forEach(inner -> keepLabels(part, holder, inner));
        }
    }

    private static @Nullable Label labelOf(Document document, Function<Parts, Part> holder, Node paragraph) {
        if (!Numbering.of(document).mayNumber(paragraph)) {
            return null;
        }
        TextStory story = document.stories().of(holder.apply(document.parts()), paragraph);
        Para para = story.paraOf(paragraph);
        return para == null ? null : Labels.of(story).get(para);
    }

    private static IntStream levelsThatCount(Label label) {
        return IntStream.rangeClosed(0, label.level())
                .filter(level -> label.definition().defines(level)
                        && !label.definition().levels().get(level).isBullet());
    }

    /** Gives one paragraph a {@code w:num} of its own in the same list. The items after it count on from it. */
    private void restart(Document document, Node paragraph, Label label) {
        Numbering numbering = Numbering.of(document);
        Node old = numbering.num(label.definition());
        Node num = Node.of(
                "num", Objects.requireNonNull(old.child("abstractNumId")).copy());
        Map<Integer, Node> overrides = new TreeMap<>();
        for (Node override : old.children("lvlOverride")) {
            if (override.child("lvl") != null) {
                overrides.putIfAbsent(
                        override.intAttr("ilvl", -1), override.copy().drop("startOverride"));
            }
        }
        levelsThatCount(label).forEach(level -> {
            Node override = overrides.computeIfAbsent(
                    level, key -> Node.of("lvlOverride").set("ilvl", level));
            String number = Integer.toString(label.valueAt(level));
            override.put(Node.of("startOverride", number));
            if (level < label.level() && override.child("lvl") == null) {
                // LibreOffice takes the number of a level above the item's own only from a whole definition.
                levelOf(label, level)
                        .ifPresent(whole -> override.add(whole.copy().drop("pStyle")));
            }
            Node own = override.child("lvl");
            if (own != null) {
                own.put(Node.of("start", number));
            }
        });
        overrides.values().forEach(num::append);
        Relisting.apply(
                document, paragraph, ListDefinitions.addNum(document, num).numId(), label.level());
    }

    private Optional<Node> levelOf(Label label, int level) {
        return Stream.ofNullable(
                        abstractNums.get(Integer.toString(label.definition().list())))
                .flatMap(levels -> levels.children("lvl").stream())
                .filter(each -> each.intAttr("ilvl", -1) == level)
                .findFirst();
    }
}
