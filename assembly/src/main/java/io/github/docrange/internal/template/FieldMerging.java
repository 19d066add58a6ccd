package io.github.docrange.internal.template;

import io.github.docrange.assembly.MissingValue;
import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.error.DocException;
import io.github.docrange.field.KeptReason;
import io.github.docrange.internal.edit.Removal;
import io.github.docrange.internal.edit.SectionBreaks;
import io.github.docrange.internal.field.MergeValues;
import io.github.docrange.internal.field.Merger;
import io.github.docrange.internal.field.Updater;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.model.field.LiveField;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.EditProgress;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gathers the merge fields of a rendering, each with the values of its place, and merges them once all sections are rendered. */
final class FieldMerging {
    private record Waiting(Part part, Node head, Instruction instruction) {}

    /** Fields that follow one another in one scope. */
    private record Batch(Scope scope, List<Waiting> fields, Map<String, Object> values) {}

    private final Document document;
    private final CompiledTemplate template;
    private final List<Batch> batches = new ArrayList<>();
    private int count;

    FieldMerging(Document document, CompiledTemplate template) {
        this.document = document;
        this.template = template;
    }

    int count() {
        return count;
    }

    /** Notes the field that begins with a node, and gives about the size of its values. */
    long add(Part part, Node head, Instruction instruction, Scope scope) {
        if (batches.isEmpty() || batches.get(batches.size() - 1).scope != scope) {
            batches.add(new Batch(scope, new ArrayList<>(), new HashMap<>()));
        }
        Batch batch = batches.get(batches.size() - 1);
        batch.fields.add(new Waiting(part, head, instruction));
        instruction.addMergeValues(scope, batch.values);
        if (template.options.missingValue() == MissingValue.EMPTY) {
            instruction.mergeNames().forEach(name -> batch.values.putIfAbsent(name, ""));
        }
        count++;
        long size = 0;
        for (String name : instruction.mergeNames()) {
            size += LateValues.sizeOfMerged(batch.values.get(name));
        }
        return size;
    }

    void merge() {
        Map<Node, TextStory> paragraphs = new LinkedHashMap<>();
        List<Batch> group = new ArrayList<>();
        Node last = null;
        for (Batch batch : EditProgress.of(document, batches)) {
            if (batch.fields.get(0).head.ancestor("p") != last) {
                merge(group);
                group.clear();
            }
            group.add(batch);
            for (Waiting field : batch.fields) {
                last = Objects.requireNonNull(field.head.ancestor("p"));
                paragraphs.put(last, document.stories().of(field.part, field.head));
            }
        }
        merge(group);
        if (!template.mergeSettings.keepsBlankLines()) {
            paragraphs.forEach(FieldMerging::removeIfBlank);
        }
    }

    /** Each merge reads its paragraphs again, so the batches that share a paragraph are merged as one. */
    private void merge(List<Batch> group) {
        Map<LiveField, MergeValues> fields = new LinkedHashMap<>();
        Map<LiveField, Instruction> instructions = new HashMap<>();
        for (Batch batch : group) {
            MergeValues values = new MergeValues(batch.values);
            for (Waiting each : batch.fields) {
                LiveField field = LiveField.at(document.stories().of(each.part, each.head), each.head);
                fields.put(field, values);
                instructions.put(field, each.instruction);
            }
        }
        List<Updater.Kept> kept = fields.isEmpty() ? List.of() : Merger.mergeEach(document, fields);
        if (template.options.missingValue() == MissingValue.ERROR) {
            fields.forEach((field, values) -> refuseMissing(Objects.requireNonNull(instructions.get(field)), values));
        }
        kept.forEach(FieldMerging::refuseOrReport);
    }

    private static void refuseMissing(Instruction instruction, MergeValues values) {
        for (String name : values.missingNames()) {
            if (instruction.mergeNames().contains(name)) {
                throw instruction.lacking(name);
            }
        }
    }

    /** A field that stays still shows what it showed in the template, which may be the value of another record. */
    private static void refuseOrReport(Updater.Kept kept) {
        FieldSite site = kept.field().find();
        if (site == null || kept.reason() == KeptReason.MISSING_SOURCE) {
            return;
        } else if (site.type().equals("MERGEFIELD") && !site.hidden && kept.reason() == KeptReason.NOT_COMPUTED) {
            throw new DocException("Cannot render " + site.place() + ": " + kept.why() + ".");
        }
        site.span().report(DiagnosticKind.SKIPPED, kept.message());
    }

    /** Word drops a paragraph that held only merge fields and spaces, if all those fields are empty. */
    private static void removeIfBlank(Node paragraph, TextStory story) {
        Para para = story.isAlive() ? story.paraOf(paragraph) : null;
        if (para != null
                && TagCutting.isBlank(para.content())
                && (hasParagraphBeside(paragraph, true) || hasParagraphBeside(paragraph, false))
                && paragraph
                        .peek("sectPr", "fldChar", "fldSimple", "del", "moveFrom", "sdt")
                        .isEmpty()) {
            Removal removal = new Removal(story);
            removal.block(paragraph);
            removal.finish();
        }
    }

    private static boolean hasParagraphBeside(Node paragraph, boolean after) {
        Node beside = paragraph;
        do {
            beside = after ? beside.next() : beside.previous();
        } while (beside != null && AnchorKind.of(beside) != null);
        return beside != null && beside.is("p") && (after || SectionBreaks.of(beside) == null);
    }
}
