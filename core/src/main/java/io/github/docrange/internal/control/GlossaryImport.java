package io.github.docrange.internal.control;

import io.github.docrange.internal.edit.DocumentImport;
import io.github.docrange.internal.opc.Dialects;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.Relocation;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.xml.ChildIndex;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Brings the entries of another document's glossary: its building blocks, and the placeholder texts of its controls. */
final class GlossaryImport implements DocumentImport.Step {
    private static final String GLOSSARY = "glossaryDocument";

    /** The entries whose names the target has for other content, with their new names. */
    private final Map<String, String> newNames = new HashMap<>();

    GlossaryImport(Document source, Document target) {
        Part main = source.parts().main();
        Part from = main.relationships().part(GLOSSARY);
        Part to = target.parts().main().relationships().part(GLOSSARY);
        if (from != null && to != null) {
            merge(from, to);
        } else if (from != null) {
            new Relocation(main, target.parts().main()).copy(GLOSSARY);
        }
    }

    @Override
    public void fit(Node copy, Part from, Part to) {
        for (Node control : newNames.isEmpty() ? List.<Node>of() : copy.descendants("sdt")) {
            Node entry = control.at("sdtPr", "placeholder", "docPart");
            if (entry != null) {
                entry.set("val", newNames.getOrDefault(entry.attr("val", ""), entry.attr("val", "")));
            }
        }
    }

    private void merge(Part from, Part to) {
        Map<String, Node> present = new HashMap<>();
        entriesOf(to).forEach(entry -> present.put(nameOf(entry), entry));
        Relocation relocation = new Relocation(from, to);
        for (Node entry : entriesOf(from)) {
            String name = nameOf(entry);
            for (int number = 2;
                    present.containsKey(name) && !textOf(present.get(name)).equals(textOf(entry));
                    number++) {
                name = nameOf(entry) + " (" + number + ")";
                newNames.put(nameOf(entry), name);
            }
            if (!present.containsKey(name)) {
                Node copy = entry.copy();
                copy.ensure("docPartPr")
                        .drop("guid")
                        .children("name")
                        .forEach(node -> node.set("val", newNames.getOrDefault(nameOf(entry), nameOf(entry))));
                // The glossary has lists, notes and comments of its own, which are not merged.
                copy.descendants("numPr", "footnoteReference", "endnoteReference")
                        .forEach(Node::remove);
                Anchors.below(copy).forEach(Node::remove);
                relocation.apply(copy, true);
                copy.descendants("pStyle", "rStyle", "tblStyle")
                        .forEach(reference -> importStyle(reference.attr("val", ""), from, to));
                present.put(name, Dialects.convert(copy, from.parts(), to.parts()));
                to.root().ensure("docParts").append(copy);
            }
        }
    }

    private static void importStyle(String id, Part from, Part to) {
        Part theirs = from.relationships().part("styles");
        Part own = to.relationships().part("styles");
        Node style =
                theirs == null ? null : ChildIndex.of(theirs.root(), "styleId").get(id);
        if (style != null && own != null && ChildIndex.of(own.root(), "styleId").get(id) == null) {
            Node copy = style.copy().set("default", null).drop("link").drop("next");
            copy.descendants("numPr").forEach(Node::remove);
            own.root().add(Dialects.convert(copy, from.parts(), to.parts()));
            Optional.ofNullable(copy.val("basedOn")).ifPresent(base -> importStyle(base, from, to));
        }
    }

    private static List<Node> entriesOf(Part glossary) {
        Node entries = glossary.root().child("docParts");
        return entries == null ? List.of() : entries.children("docPart");
    }

    private static String nameOf(Node entry) {
        return Objects.requireNonNullElse(entry.val("docPartPr", "name"), "");
    }

    private static String textOf(Node entry) {
        return entry.peek("t").stream().map(Node::text).collect(Collectors.joining());
    }
}
