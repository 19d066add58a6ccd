package io.github.docrange.internal.model.table;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.internal.TestDocuments;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.notation.DocxBuilder;
import org.junit.jupiter.api.Test;

class GridTest {
    private static final String TABLE = """
            <w:tbl><w:tblGrid><w:gridCol/><w:gridCol/><w:gridCol/></w:tblGrid>\
            <w:tr><w:tc><w:tcPr><w:gridSpan w:val="2"/><w:vMerge w:val="restart"/></w:tcPr><w:p/></w:tc><w:tc><w:p/></w:tc></w:tr>\
            <w:sdt><w:sdtContent><w:tr><w:tc><w:tcPr><w:gridSpan w:val="2"/><w:vMerge/></w:tcPr><w:p/></w:tc>\
            <w:tc><w:tcPr><w:cellDel w:id="1"/></w:tcPr><w:p/></w:tc></w:tr></w:sdtContent></w:sdt>\
            <w:tr><w:trPr><w:del w:id="2"/></w:trPr><w:tc><w:p/></w:tc></w:tr>\
            <w:tr><w:trPr><w:gridBefore w:val="1"/></w:trPr><w:customXml><w:tc><w:p/></w:tc></w:customXml></w:tr></w:tbl><w:p/>""";

    private final Grid grid =
            TableFinder.in(TestDocuments.open(DocxBuilder.ofXml(TABLE)).body()).get(0);

    @Test
    void looksThroughWrappersAndLeavesOutWhatIsDeleted() {
        assertThat(grid.cells(grid.area()))
                .map(GridCell::area)
                .containsExactly(new Area(0, 0, 2, 2), new Area(0, 2, 1, 3), new Area(2, 1, 3, 2));
    }

    @Test
    void aRowAsStoredHasItsDeletedCells() {
        assertThat(GridRow.asStored(grid.rowNode(1)).slots)
                .map(slot -> slot.column)
                .containsExactly(0, 2);
        assertThat(Blocks.parts(grid.node(), "tr")).hasSize(4);
    }
}
