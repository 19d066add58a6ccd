package io.github.docrange.internal.transfer;

import io.github.docrange.internal.edit.DocumentImport;
import io.github.docrange.internal.edit.Participants;
import io.github.docrange.internal.model.list.ListDefinition;
import io.github.docrange.internal.model.style.StyleSheet;
import io.github.docrange.internal.opc.Dialects;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.opc.Relationship;
import io.github.docrange.internal.opc.Relocation;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Fits the content of a whole document to another, as a {@link Transfer} fits a stretch. It also keeps anchors, revisions and
 * the headers of sections, and can keep the source's look. One instance serves one import.
 */
public final class DocumentTransfer implements DocumentImport {
    private final Document source;
    private final Document target;
    private final @Nullable ThemeReferences theme;
    private final StyleImport styles;
    private final KeptFormatting formatting;
    private final AnchorIds anchors;
    private final List<Step> steps;
    private final Map<List<Part>, Transfer> transfers = new HashMap<>();

    /** For each header or footer of the source, the id of the relationship to its copy. */
    private final Map<Part, String> headers = new HashMap<>();

    /**
     * Starts an import. Call it inside the atomic change that puts the content in.
     *
     * @param keepsLook false to use the target's styles, defaults and theme
     * @param continued for the id of a {@code w:abstractNum} of the source, the list of the target that it counts on from
     */
    public DocumentTransfer(
            Document source, Document target, boolean keepsLook, Map<Integer, ListDefinition> continued) {
        this.source = source;
        this.target = target;
        Formats sourceFormats = new Formats(source);
        Formats targetFormats = new Formats(target);
        UndefinedIds reserved = UndefinedIds.of(target);
        theme = keepsLook ? new ThemeReferences(source.parts(), targetFormats.theme()) : null;
        StyleRule rule =
                keepsLook ? new SourceStyles(sourceFormats, targetFormats, this::respellSetting) : new TargetStyles();
        ListRule lists = new ListRule(
                new HashMap<>(),
                keepsLook ? ListRule.OfStyle.OWN : ListRule.OfStyle.TARGET_FORMAT,
                continued,
                reserved.lists(),
                this::respell);
        styles = new StyleImport(source, target, rule, lists, reserved.styles());
        formatting = new KeptFormatting(sourceFormats, targetFormats, styles, keepsLook, this::respellSetting);
        anchors = new AnchorIds(target);
        steps = Participants.of(target).importing(this);
    }

    @Override
    public Document source() {
        return source;
    }

    @Override
    public String styleName(String nameInSource) {
        Node style = StyleSheet.of(source).byName(nameInSource);
        Node imported = style == null ? null : StyleSheet.of(target).byId(styles.importStyle(style));
        return imported == null || imported == StyleSheet.of(target).byName(nameInSource)
                ? nameInSource
                : StyleSheet.storedName(imported);
    }

    /** Fits all that is below a copy, which is in no tree yet. */
    @Override
    public void fit(Node copy, Part from, Part to) {
        Map<Node, Part> references = takeHeaderReferences(copy, from);
        Transfer transfer = transfers.computeIfAbsent(
                List.of(from, to),
                absent -> new Transfer(source, target, new Relocation(from, to, this::copied), styles));
        formatting.around(copy, () -> {
            transfer.renew(copy);
            if (theme != null) {
                theme.resolve(copy);
            }
        });
        anchors.give(copy, from);
        steps.forEach(step -> step.fit(copy, from, to));
        references.forEach((reference, part) -> reference.set(
                "r:id", importHeader(part, reference.is("headerReference") ? PartKind.HEADER : PartKind.FOOTER)));
        Alternates.mirrorAll(copy);
    }

    /** Ends the import, once the content stands in its story. */
    public void finish(Span imported) {
        steps.forEach(step -> step.finish(imported));
        formatting.reportLostNumbers(imported);
    }

    /** A header is a story, so its part is not copied as it is. A reference that leads to no part is dropped. */
    private static Map<Node, Part> takeHeaderReferences(Node copy, Part from) {
        Map<Node, Part> references = new LinkedHashMap<>();
        for (Node reference : copy.descendants("headerReference", "footerReference")) {
            Relationship relationship = from.relationships().get(reference.attr("r:id", ""));
            Part part = relationship == null || !reference.name().startsWith(relationship.kind())
                    ? null
                    : relationship.part();
            if (part == null) {
                reference.remove();
            } else {
                references.put(reference.set("r:id", null), part);
            }
        }
        return references;
    }

    private String importHeader(Part original, PartKind kind) {
        String id = headers.get(original);
        if (id == null) {
            Part part = target.parts().create(kind);
            Node copy = Node.of("sdtContent");
            original.root().children().forEach(block -> copy.append(block.copy()));
            fit(copy, original, part);
            copy.children().forEach(part.root()::append);
            id = target.parts().main().relationships().add(kind.relationship, part);
            headers.put(original, id);
        }
        return id;
    }

    private void copied(String kind, Part copy) {
        if (theme != null) {
            theme.resolve(kind, copy);
        }
    }

    /** Fits a copied definition of a style or list to the target's theme and dialect. */
    private void respell(Node copy) {
        Dialects.convert(copy, source.parts(), target.parts());
        if (theme != null) {
            theme.resolve(copy);
        }
    }

    /** A setting can also be one of our own, which are spelt for a Transitional file. */
    private void respellSetting(Node copy) {
        Dialects.convert(copy, target.parts().isStrict());
        respell(copy);
    }

    private final class TargetStyles implements StyleRule {
        @Override
        public boolean standsIn(Node existing, Node style) {
            return true;
        }

        @Override
        public boolean mustRename(Node style) {
            return SourceStyles.hasNameOfDefault(style);
        }

        @Override
        public void adapt(Node copy, Node original) {
            respell(copy);
        }
    }
}
