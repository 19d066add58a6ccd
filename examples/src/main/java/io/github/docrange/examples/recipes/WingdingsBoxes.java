package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Match;
import io.github.docrange.find.Query;
import io.github.docrange.form.Control;
import io.github.docrange.form.ControlKind;
import java.util.List;

/** Turns the boxes of the Wingdings font into check boxes that can be clicked. */
public final class WingdingsBoxes {
    private static final List<Integer> EMPTY = List.of(0x6F, 0x70, 0x71, 0x72, 0xA8);
    private static final List<Integer> TICKED = List.of(0x78, 0xFD, 0xFE);

    private WingdingsBoxes() {}

    /** Gives the number of new check boxes. */
    public static int run(Doc doc) {
        return convert(doc, EMPTY, false) + convert(doc, TICKED, true);
    }

    private static int convert(Doc doc, List<Integer> codes, boolean checked) {
        List<Match> boxes = codes.stream()
                .flatMap(code -> doc.find(Query.symbol("Wingdings", code)).stream())
                .filter(box ->
                        doc.contentControls().in(box).stream().noneMatch(it -> it.kind() == ControlKind.CHECK_BOX))
                .toList();
        doc.contentControls().addAll(boxes, Control.checkBox().checked(checked));
        return boxes.size();
    }
}
