package io.github.docrange.internal.story;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.RevisionElement;
import io.github.docrange.internal.xml.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;

/** Hands out ids that nothing in the document has. Each series is looked up once, when it is first needed. */
public final class Ids {
    private static final String[] ANNOTATIONS = RevisionElement.namesAnd(AnchorKind.names(kind -> true));

    /** The ids of the halves of a split control differ by a multiple of this. */
    private static final int HALF_STEP = 1 << 20;

    private static final class Series {
        final Set<Integer> taken = new HashSet<>();
        int last;
    }

    private final Document document;
    private final Cache<Series> annotations;
    private final Cache<Series> drawings;
    private final Cache<Series> controls;

    Ids(Document document) {
        this.document = document;
        Dependency outside = Dependency.onNamesFromOutside(document);
        annotations = new Cache<>(outside);
        drawings = new Cache<>(outside);
        controls = new Cache<>(outside);
    }

    /** Gives an id for a bookmark, a comment or a revision; Word wants these to differ from one another. */
    public int annotation() {
        return next(annotations, ANNOTATIONS, node -> node.intAttr("id", 0));
    }

    /** Gives an id for a {@code wp:docPr}. */
    public int drawing() {
        return next(drawings, new String[] {"wp:docPr"}, node -> node.intAttr(":id", 0));
    }

    /** Gives an id for a content control. */
    public int control() {
        return next(controls, new String[] {"sdt"}, node -> {
            Node id = node.at("sdtPr", "id");
            return id == null ? 0 : id.intAttr("val", 0);
        });
    }

    /**
     * Gives an id for the second half of a content control that is being split. {@link #areHalves} recognizes the two ids
     * as a pair, unless all ids that could show this are taken and an ordinary one had to be given.
     */
    public int otherHalfOf(int control) {
        int fresh = control();
        Set<Integer> taken = Objects.requireNonNull(controls.latest()).taken;
        for (int id = Math.floorMod(control, HALF_STEP) + HALF_STEP; id > 0; id += HALF_STEP) {
            if (id > fresh && taken.add(id)) {
                return id;
            }
        }
        return fresh;
    }

    /** Tells whether two ids are those of halves of one content control. */
    public static boolean areHalves(int one, int other) {
        return one != other && (one - other) % HALF_STEP == 0;
    }

    private int next(Cache<Series> series, String[] names, ToIntFunction<Node> id) {
        Series ids = series.get(() -> read(names, id));
        do {
            ids.last++;
        } while (ids.taken.contains(ids.last));
        return ids.last;
    }

    private Series read(String[] names, ToIntFunction<Node> id) {
        Series ids = new Series();
        for (Part part : document.stories().parts()) {
            for (Node node : part.root().peek(names)) {
                ids.taken.add(id.applyAsInt(node));
            }
        }
        Part comments = document.parts().find(PartKind.COMMENTS);
        for (Node comment : comments == null ? List.<Node>of() : comments.root().children()) {
            ids.taken.add(comment.intAttr("id", 0));
        }
        return ids;
    }
}
