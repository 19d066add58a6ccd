package io.github.docrange.internal.field;

import io.github.docrange.internal.edit.DocumentImport;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Span;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Renames the bookmarks of another document whose names the target has, and makes that document's references follow. */
final class BookmarkImport implements DocumentImport.Step {
    private final BookmarkRenaming renaming;
    private final Map<Part, List<Node>> anchors = new LinkedHashMap<>();

    BookmarkImport(Document source, Document target) {
        renaming = new BookmarkRenaming(target);
        renaming.chooseNames(source);
    }

    @Override
    public void fit(Node copy, Part from, Part to) {
        List<Node> found = copy.descendants("bookmarkStart", "bookmarkEnd");
        renaming.setNames(found);
        renaming.repoint(List.of(copy));
        anchors.computeIfAbsent(to, part -> new ArrayList<>()).addAll(found);
    }

    @Override
    public void finish(Span imported) {
        anchors.forEach(renaming::register);
    }
}
