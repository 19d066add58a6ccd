package io.github.docrange.internal.field;

import io.github.docrange.internal.bookmark.BookmarkIndex;
import io.github.docrange.internal.bookmark.BookmarkNames;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.wml.CodeSyntax;
import io.github.docrange.internal.wml.FieldPairing;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.xml.Alternates;
import io.github.docrange.internal.xml.Node;
import io.github.docrange.internal.xml.NodeSearch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gives the bookmarks of copied content ids and names of their own, and makes the references in that content follow. Use one
 * for each copy: {@link #rename} the bookmarks in all its nodes, then {@link #repoint} the references in all of them, and once
 * they are in the document, {@link #register} the bookmarks.
 */
public final class BookmarkRenaming {

    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*");

    private final Document target;
    private final BookmarkIndex index;

    /** The new name for the key of each old name that was taken. */
    private final Map<String, String> newNames = new HashMap<>();

    /** The keys of the names in the copy, which the document does not know yet. */
    private final Set<String> ownNames = new HashSet<>();

    /** Starts the renaming of one copy that is bound for a document. */
    public BookmarkRenaming(Document target) {
        this.target = target;
        index = BookmarkIndex.of(target);
    }

    /**
     * Gives each bookmark in some nodes a fresh id, and a new name if the document has its name already. The nodes may be in no
     * tree yet. They must all be of one part, since an id means something only there.
     */
    public void rename(List<Node> nodes) {
        List<Node> anchors = named(nodes, "bookmarkStart", "bookmarkEnd");
        anchors.forEach(anchor -> ownNames.add(BookmarkNames.key(anchor.attr("name", ""))));
        Map<String, Integer> ids = new HashMap<>();
        for (Node anchor : anchors) {
            String id = anchor.attr("id", "");
            if (anchor.is("bookmarkStart") || !ids.containsKey(id)) {
                ids.put(id, target.ids().annotation());
            }
            anchor.set("id", Objects.requireNonNull(ids.get(id)));
            String name = anchor.attr("name");
            if (name != null && (newNames.containsKey(BookmarkNames.key(name)) || index.find(name) != null)) {
                anchor.set("name", newNames.computeIfAbsent(BookmarkNames.key(name), key -> freeName(name)));
            }
        }
        if (!anchors.isEmpty()) {
            nodes.forEach(Alternates::mirrorAll);
        }
    }

    /** Makes the fields and links in some nodes lead to the new names. The nodes may be in no tree yet. */
    public void repoint(List<Node> nodes) {
        if (newNames.isEmpty()) {
            return;
        }
        FieldPairing<List<Node>> fields = new FieldPairing<>();
        for (Node node : named(nodes, "hyperlink", "fldSimple", "ffData", "fldChar", "instrText", "delInstrText")) {
            switch (node.name()) {
                case "hyperlink" -> repoint(node.attr("r:id") == null ? node : null, "anchor");
                // A legacy form field has the name of its bookmark.
                case "ffData" -> repoint(node.child("name"), "val");
                case "fldSimple" ->
                    node.set("instr", repointed(List.of(node.attr("instr", ""))).get(0));
                default -> {
                    Inline.Kind kind = Inline.fieldKind(node);
                    List<Node> code = fields.next(kind, outer -> new ArrayList<>());
                    if (code != null && kind == Inline.Kind.CODE) {
                        code.add(node);
                    } else if (code != null && kind == Inline.Kind.FIELD_END) {
                        repointCode(code);
                    }
                }
            }
        }
        fields.open().forEach(this::repointCode);
        nodes.forEach(Alternates::mirrorAll);
    }

    /** Makes the bookmarks in some nodes known by their names, once the nodes are in a part of the document. */
    public void register(Part part, List<Node> nodes) {
        index.adopt(part, named(nodes, "bookmarkStart", "bookmarkEnd"));
    }

    private String freeName(String taken) {
        String name = index.nameLike(taken, free -> !ownNames.contains(BookmarkNames.key(free)));
        ownNames.add(BookmarkNames.key(name));
        return name;
    }

    private void repoint(@Nullable Node holder, String attribute) {
        String name = holder == null ? null : newNames.get(BookmarkNames.key(holder.attr(attribute, "")));
        if (holder != null && name != null) {
            holder.set(attribute, name);
        }
    }

    private void repointCode(List<Node> code) {
        List<String> pieces = repointed(code.stream().map(Node::text).toList());
        for (int i = 0; i < code.size(); i++) {
            if (!pieces.get(i).equals(code.get(i).text())) {
                code.get(i).setText(pieces.get(i)).set("xml:space", "preserve");
            }
        }
    }

    /** Rewrites the pieces of a code. A name that is cut into several pieces is written whole into the first. */
    private List<String> repointed(List<String> original) {
        String code = String.join("", original);
        List<String> pieces = new ArrayList<>(original);
        List<CodeSyntax.Place> places = placesOfNames(code);
        for (int i = places.size() - 1; i >= 0; i--) {
            int from = places.get(i).from();
            int to = places.get(i).to();
            String name = newNames.get(BookmarkNames.key(code.substring(from, to)));
            for (int index = 0, start = 0;
                    name != null && start < to;
                    start += original.get(index++).length()) {
                String piece = pieces.get(index);
                int length = original.get(index).length();
                if (from < start + length) {
                    pieces.set(
                            index,
                            piece.substring(0, Math.max(0, from - start))
                                    + (start <= from ? name : "")
                                    + piece.substring(Math.min(length, to - start)));
                }
            }
        }
        return pieces;
    }

    /** Lists where a code may name a bookmark. In a formula, any word may. */
    private static List<CodeSyntax.Place> placesOfNames(String code) {
        CodeSyntax.Parsed words = CodeSyntax.parse(code);
        if (words.type().equals("=")) {
            int switches = code.indexOf('\\');
            return NAME.matcher(code)
                    .region(0, switches < 0 ? code.length() : switches)
                    .results()
                    .map(word -> new CodeSyntax.Place(word.start(), word.end(), false))
                    .toList();
        }
        String name = ReferenceTargets.nameIn(words);
        List<CodeSyntax.Place> places = CodeSyntax.places(code).stream()
                .filter(place -> code.substring(place.from(), place.to()).equalsIgnoreCase(name))
                .toList();
        // A bookmark may be called as the type of its field is, or as the sequence in a SEQ.
        return places.subList(Math.max(0, places.size() - 1), places.size());
    }

    private static List<Node> named(List<Node> nodes, String... names) {
        List<Node> found = new ArrayList<>();
        nodes.forEach(node -> found.addAll(NodeSearch.selfAndBelow(node, names)));
        return found;
    }
}
