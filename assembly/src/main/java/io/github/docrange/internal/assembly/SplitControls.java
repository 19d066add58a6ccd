package io.github.docrange.internal.assembly;

import io.github.docrange.diagnostic.DiagnosticKind;
import io.github.docrange.internal.assembly.KeyedElements.Kind;
import io.github.docrange.internal.control.BoundData;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.NodePositions;
import io.github.docrange.internal.wml.Controls;
import io.github.docrange.internal.xml.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gives each part the placeholders and the data of its own content controls. */
final class SplitControls {
    private final KeyedElements placeholders;
    private final BoundData data;

    SplitControls(Document source, Document skeleton) {
        Set<String> named = new HashSet<>();
        source.stories()
                .parts()
                .forEach(part -> named.addAll(placeholdersOf(part.root().peek("sdt"))));
        // The glossary's other entries are building blocks, which every part keeps, with the placeholders in them.
        Part glossary = Kind.related("glossaryDocument").apply(source);
        if (glossary != null) {
            named.removeAll(placeholdersOf(glossary.root().peek("sdt")));
        }
        placeholders = new KeyedElements(
                new Kind(Kind.related("glossaryDocument"), List.of("docParts"), entry -> {
                    String name = entry.val("docPartPr", "name");
                    return named.contains(name) ? name : null;
                }),
                source,
                skeleton);
        data = new BoundData(source);
        data.removeFrom(skeleton);
    }

    private static Set<String> placeholdersOf(List<Node> controls) {
        Set<String> names = new HashSet<>();
        controls.forEach(control -> names.add(control.val("sdtPr", "placeholder", "docPart")));
        names.remove(null);
        return names;
    }

    void copyInto(SplitPart part) {
        part.slice.dividedControls.forEach(control -> unbind(part, control));
        placeholders.copy(placeholdersOf(part.peek("sdt")), part.document);
        placeholders.dropIfEmpty(part.document);
        data.copyInto(part.document);
    }

    /** Word would show all of the stored value in each piece, and all items in each piece of a repeating section. */
    private static void unbind(SplitPart part, Node control) {
        boolean bound = BoundData.unbind(control);
        if (control.at("sdtPr", "w15:repeatingSection") != null) {
            for (Node inner : control.descendants("sdt")) {
                bound |= BoundData.unbind(inner);
            }
        }
        new NodePositions(part.document.body())
                .span(control)
                .report(
                        bound ? DiagnosticKind.BINDING_REMOVED : DiagnosticKind.CONTROL_SPLIT,
                        "This part has only a piece of " + Controls.nameOf(control)
                                + (bound ? ", which is therefore no longer bound to data." : "."));
    }
}
