package io.github.docrange.internal.poi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.apache.poi.xwpf.usermodel.IBody;
import org.apache.poi.xwpf.usermodel.XWPFAbstractFootnoteEndnote;
import org.apache.poi.xwpf.usermodel.XWPFAbstractFootnotesEndnotes;
import org.apache.poi.xwpf.usermodel.XWPFAbstractNum;
import org.apache.poi.xwpf.usermodel.XWPFComment;
import org.apache.poi.xwpf.usermodel.XWPFComments;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFEndnote;
import org.apache.poi.xwpf.usermodel.XWPFFootnote;
import org.apache.poi.xwpf.usermodel.XWPFFootnotes;
import org.apache.poi.xwpf.usermodel.XWPFNum;
import org.apache.poi.xwpf.usermodel.XWPFNumbering;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFSDT;
import org.apache.poi.xwpf.usermodel.XWPFSDTContent;
import org.apache.poi.xwpf.usermodel.XWPFStyle;
import org.apache.poi.xwpf.usermodel.XWPFStyles;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.apache.xmlbeans.XmlObject;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTAbstractNum;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTComment;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTFtnEdn;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTNum;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSdtBlock;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTbl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTc;

/** One of the lists in which a POI object keeps the wrappers of its children, with the elements that belong in it. */
record WrapperList(List<Object> items, Set<String> names) {
    private static final Set<String> BLOCKS = Set.of("p", "tbl", "sdt");

    static List<WrapperList> of(@Nullable Object owner) {
        List<WrapperList> wrapperLists = new ArrayList<>();
        if (owner instanceof IBody || owner instanceof XWPFSDTContent) {
            wrapperLists.add(new WrapperList(PoiInternals.list(owner, "bodyElements"), BLOCKS));
        }
        if (owner instanceof IBody) {
            wrapperLists.add(of(owner, "paragraphs", "p"));
            wrapperLists.add(of(owner, "tables", "tbl"));
        }
        if (owner instanceof XWPFDocument) {
            wrapperLists.add(of(owner, "contentControls", "sdt"));
        } else if (owner instanceof XWPFTable) {
            wrapperLists.add(of(owner, "tableRows", "tr"));
        } else if (owner instanceof XWPFTableRow) {
            wrapperLists.add(of(owner, "tableCells", "tc"));
        } else if (owner instanceof XWPFAbstractFootnotesEndnotes) {
            wrapperLists.add(of(owner, "listFootnote", owner instanceof XWPFFootnotes ? "footnote" : "endnote"));
        } else if (owner instanceof XWPFComments) {
            wrapperLists.add(of(owner, "comments", "comment"));
        } else if (owner instanceof XWPFStyles) {
            wrapperLists.add(of(owner, "listStyle", "style"));
        } else if (owner instanceof XWPFNumbering) {
            wrapperLists.add(of(owner, "nums", "num"));
            wrapperLists.add(of(owner, "abstractNums", "abstractNum"));
        }
        return wrapperLists;
    }

    private static WrapperList of(Object owner, String field, String name) {
        return new WrapperList(PoiInternals.list(owner, field), Set.of(name));
    }

    /** Makes the wrapper that an owner keeps for a child. {@code body} is the nearest body at or above the owner. */
    static @Nullable Object wrap(XmlObject xml, @Nullable Object owner, @Nullable IBody body) {
        if (xml instanceof CTP paragraph && body != null) {
            return new XWPFParagraph(paragraph, body);
        } else if (xml instanceof CTTbl table && body != null) {
            return new XWPFTable(table, body, false);
        } else if (xml instanceof CTSdtBlock control && body != null) {
            return new XWPFSDT(control, body);
        } else if (xml instanceof CTRow row && owner instanceof XWPFTable table) {
            return new XWPFTableRow(row, table);
        } else if (xml instanceof CTTc cell && owner instanceof XWPFTableRow row) {
            return new XWPFTableCell(cell, row, row.getTable().getBody());
        } else if (xml instanceof CTFtnEdn note && owner instanceof XWPFAbstractFootnotesEndnotes notes) {
            return notes instanceof XWPFFootnotes ? new XWPFFootnote(note, notes) : new XWPFEndnote(note, notes);
        } else if (xml instanceof CTComment comment && owner instanceof XWPFComments comments) {
            return new XWPFComment(comment, comments);
        } else if (xml instanceof CTStyle style && owner instanceof XWPFStyles styles) {
            return new XWPFStyle(style, styles);
        } else if (xml instanceof CTNum num && owner instanceof XWPFNumbering numbering) {
            return new XWPFNum(num, numbering);
        } else if (xml instanceof CTAbstractNum definition && owner instanceof XWPFNumbering numbering) {
            return new XWPFAbstractNum(definition, numbering);
        }
        return null;
    }

    /** Gives the XML of a wrapper. That of a content control cannot be asked for. */
    static @Nullable XmlObject xmlOf(Object wrapper) {
        if (wrapper instanceof XWPFParagraph paragraph) {
            return paragraph.getCTP();
        } else if (wrapper instanceof XWPFTable table) {
            return table.getCTTbl();
        } else if (wrapper instanceof XWPFTableRow row) {
            return row.getCtRow();
        } else if (wrapper instanceof XWPFTableCell cell) {
            return cell.getCTTc();
        } else if (wrapper instanceof XWPFAbstractFootnoteEndnote note) {
            return note.getCTFtnEdn();
        } else if (wrapper instanceof XWPFComment comment) {
            return comment.getCtComment();
        } else if (wrapper instanceof XWPFStyle style) {
            return style.getCTStyle();
        } else if (wrapper instanceof XWPFNum num) {
            return num.getCTNum();
        }
        return wrapper instanceof XWPFAbstractNum definition ? definition.getCTAbstractNum() : null;
    }

    /**
     * Replaces a list's content. If the length stays the same this is done in place, so that a user's iterator over the
     * list stays valid.
     */
    static void refill(List<Object> list, List<Object> content) {
        if (list.size() == content.size()) {
            Collections.copy(list, content);
        } else {
            list.clear();
            list.addAll(content);
        }
    }

    /** Finds a wrapper, searching outwards from an index, or gives -1. */
    int indexOf(Object wrapper, int near) {
        int from = Math.min(near, items.size());
        for (int distance = 0; distance <= items.size(); distance++) {
            if (from + distance < items.size() && items.get(from + distance) == wrapper) {
                return from + distance;
            } else if (from > distance && items.get(from - distance - 1) == wrapper) {
                return from - distance - 1;
            }
        }
        return -1;
    }
}
