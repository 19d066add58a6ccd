package io.github.docrange.internal.story;

import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.opc.PartKind;
import io.github.docrange.internal.xml.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;

/** Hands out ids that nothing in the document has. Each series is looked up once, when it is first needed. */
public final class Ids {
    private static final String[] ANNOTATIONS = {
        "bookmarkStart",
        "ins",
        "del",
        "moveFrom",
        "moveTo",
        "moveFromRangeStart",
        "moveToRangeStart",
        "rPrChange",
        "pPrChange",
        "sectPrChange",
        "numberingChange",
        "tblPrChange",
        "tblPrExChange",
        "tblGridChange",
        "trPrChange",
        "tcPrChange",
        "cellIns",
        "cellDel",
        "cellMerge",
        "commentRangeStart",
        "commentReference",
        "permStart",
        "customXmlInsRangeStart",
        "customXmlDelRangeStart",
        "customXmlMoveFromRangeStart",
        "customXmlMoveToRangeStart"
    };

    /** The ids of the halves of a split control differ by a multiple of this. */
    private static final int TWIN_STEP = 1 << 20;

    private static final class Series {
        final Set<Integer> taken = new HashSet<>();
        int last;
    }

    private final Document document;
    private final Map<String, Series> series = new HashMap<>();

    Ids(Document document) {
        this.document = document;
    }

    /** Gives an id for a bookmark, a comment or a revision; Word wants these to differ from one another. */
    public int annotation() {
        return next(ANNOTATIONS, node -> node.intAttr("id", 0));
    }

    /** Gives an id for a {@code wp:docPr}. */
    public int drawing() {
        return next(new String[] {"wp:docPr"}, node -> node.intAttr(":id", 0));
    }

    /** Gives an id for a content control. */
    public int control() {
        return next(new String[] {"sdt"}, node -> {
            Node id = node.at("sdtPr", "id");
            return id == null ? 0 : id.intAttr("val", 0);
        });
    }

    /** Gives an id for the other half of a content control, which {@link #areTwins} knows while such ids last. */
    public int twinOf(int control) {
        int fresh = control();
        Set<Integer> taken = Objects.requireNonNull(series.get("sdt")).taken;
        for (int id = Math.floorMod(control, TWIN_STEP) + TWIN_STEP; id > 0; id += TWIN_STEP) {
            if (id > fresh && taken.add(id)) {
                return id;
            }
        }
        return fresh;
    }

    /** Tells whether two ids are those of halves of one content control. */
    public static boolean areTwins(int one, int other) {
        return one != other && (one - other) % TWIN_STEP == 0;
    }

    /** Forgets what was looked up, after the XML was changed from outside. */
    public void reset() {
        series.clear();
    }

    private int next(String[] names, ToIntFunction<Node> id) {
        Series ids = series.get(names[0]);
        if (ids == null) {
            ids = new Series();
            series.put(names[0], ids);
            // What an open transaction has removed may come back.
            for (Part part : document.stories().parts()) {
                for (Node node : part.root().peek(names)) {
                    ids.taken.add(id.applyAsInt(node));
                }
            }
            document.journal().record(this::reset);
            Part comments = document.parts().find(PartKind.COMMENTS);
            for (Node comment :
                    comments == null ? List.<Node>of() : comments.root().children()) {
                ids.taken.add(comment.intAttr("id", 0));
            }
        }
        do {
            ids.last++;
        } while (ids.taken.contains(ids.last));
        return ids.last;
    }
}
