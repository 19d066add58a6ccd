package io.github.docrange.internal.field;

import io.github.docrange.internal.edit.Content;
import io.github.docrange.internal.edit.LeafEdits;
import io.github.docrange.internal.model.field.FieldSite;
import io.github.docrange.internal.story.Atom;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.wml.CodeSyntax;
import io.github.docrange.internal.wml.Inline.Kind;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The branch that a complex IF field chooses, as the leaves of its code. It holds until the next edit of the field. */
final class IfBranch {
    /** A leaf of text in the code, with the part of it that belongs to the branch. */
    private record Text(Atom atom, String kept) {}

    private final FieldSite site;
    private final List<Atom> before = new ArrayList<>();
    private final List<Atom> after = new ArrayList<>();
    private final List<Text> texts = new ArrayList<>();
    private final List<Atom> others = new ArrayList<>();
    private final List<FieldSite> fields = new ArrayList<>();

    /** Takes the argument of an index as the branch, which is empty if the code has no such argument. */
    IfBranch(FieldSite site, int index) {
        this.site = site;
        String code = site.ownCode.toString();
        List<CodeSyntax.Place> places = CodeSyntax.argumentPlaces(code);
        int from = index < places.size() ? places.get(index).from() : code.length();
        int to = index < places.size() ? places.get(index).to() : code.length();
        BitSet escapes = new BitSet();
        for (int i = from; i < to; i++) {
            escapes.set(i, CodeSyntax.isEscape(code, i) && !escapes.get(Math.max(0, i - 1)));
        }
        int codeEnd = site.separator < 0 ? site.last : site.separator;
        before.add(site.atoms.get(site.first));
        int at = 0;
        int nextNested = 0;
        for (int i = site.first + 1; i < codeEnd; ) {
            Atom atom = site.atoms.get(i);
            FieldSite nested = nextNested < site.nested.size() && site.nested.get(nextNested).first == i
                    ? site.nested.get(nextNested++)
                    : null;
            int end = nested != null
                    ? code.indexOf(CodeSyntax.CLOSE, at) + 1
                    : at + FieldSite.storedText(atom).length();
            if (end <= from || at >= to || from == to) {
                (at >= to ? after : before).addAll(nested != null ? nested.allAtoms() : List.of(atom));
            } else if (nested != null) {
                fields.add(nested);
            } else if (atom.kind == Kind.CODE || atom.kind == Kind.TEXT || atom.kind == Kind.DELETED) {
                StringBuilder kept = new StringBuilder();
                IntStream.range(Math.max(at, from), Math.min(end, to))
                        .filter(offset -> !escapes.get(offset))
                        .forEach(offset -> kept.append(code.charAt(offset)));
                texts.add(new Text(atom, kept.toString()));
            } else {
                others.add(atom);
            }
            at = end;
            i = (nested != null ? nested.last : i) + 1;
        }
        after.addAll(site.atoms.subList(codeEnd, site.last + 1));
    }

    /** Lists the fields that stand directly in the branch. */
    List<FieldSite> fields() {
        return fields;
    }

    /** Tells whether the branch has something that its text alone would show wrongly. */
    boolean holdsSymbolOrTable() {
        Node cell = Blocks.enclosing(site.head, "tc");
        return others.stream().anyMatch(atom -> atom.node.is("sym") || Blocks.enclosing(atom.node, "tc") != cell);
    }

    /**
     * Removes the field from around the branch. Its paragraphs, tables, pictures and fields stay where they are, and its
     * pieces of code become text with the same formatting.
     */
    void unwrap() {
        LeafEdits leaves = new LeafEdits(site.story);
        List<Text> all = new ArrayList<>(texts);
        for (FieldSite field : fields) {
            // The result of a nested field is stored as code too.
            field.resultAtoms().stream()
                    .filter(atom -> atom.kind == Kind.CODE && atom.fieldDepth == field.atoms.get(field.last).fieldDepth)
                    .forEach(atom -> all.add(new Text(atom, atom.node.text())));
        }
        for (Text text : all) {
            if (!text.kept.isEmpty()) {
                List<Node> children = Content.runChildren(text.kept.replaceAll("[\\r\\n]", " "));
                leaves.putBefore(text.atom.node, FieldMarkup.run(text.atom.runProperties(), children));
            }
        }
        leaves.removeCode(all.stream().map(Text::atom).toList());
        leaves.removeCode(after);
        leaves.removeCode(before);
        leaves.finish();
    }
}
