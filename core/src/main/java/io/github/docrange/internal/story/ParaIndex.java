package io.github.docrange.internal.story;

import org.jspecify.annotations.Nullable;

/**
 * A story's paragraphs in order, as a list and as a balanced tree (a treap). Each node of the tree sums the lengths, the
 * shown marks and the section breaks below it, so that positions, paragraphs and sections are found in logarithmic time.
 */
final class ParaIndex {
    @Nullable
    Para first;

    @Nullable
    Para last;

    private @Nullable Para root;
    private int seed = 1;

    int length() {
        return size(root);
    }

    static int start(Para para) {
        int start = size(para.left);
        for (Para at = para; at.up != null; at = at.up) {
            if (at.up.right == at) {
                start += at.up.subtreeLength - at.subtreeLength;
            }
        }
        return start;
    }

    /** Gives the paragraph that holds the character at a position, or the last one for the story's end. */
    @Nullable
    Para at(int position) {
        int rest = position;
        for (Para at = root; at != null; ) {
            int left = size(at.left);
            if (rest < left) {
                at = at.left;
            } else if (rest < left + at.length) {
                return at;
            } else {
                rest -= left + at.length;
                at = at.right;
            }
        }
        return last;
    }

    void insertAfter(@Nullable Para previous, Para para) {
        Para next = previous == null ? first : previous.next;
        link(previous, para);
        link(para, next);
        seed = seed * 1_664_525 + 1_013_904_223;
        para.priority = seed;
        para.left = null;
        para.right = null;
        para.length = 0;
        para.subtreeLength = 0;
        para.mark = 0;
        para.subtreeMarks = 0;
        para.endsSection = false;
        para.subtreeSectionBreaks = 0;
        para.indexed = true;
        if (previous != null && previous.right == null) {
            previous.right = para;
            para.up = previous;
        } else if (next != null) {
            next.left = para;
            para.up = next;
        } else {
            root = para;
            para.up = null;
        }
        while (para.up != null && para.up.priority < para.priority) {
            raise(para, para.up);
        }
    }

    /** Takes a paragraph out. It keeps its links to the neighbours that it had. */
    void remove(Para para) {
        resize(para, 0);
        setMark(para, (char) 0);
        setEndsSection(para, false);
        while (para.left != null && para.right != null) {
            raise(para.left.priority > para.right.priority ? para.left : para.right, para);
        }
        replace(para, para.left != null ? para.left : para.right);
        link(para.previous, para.next);
        para.up = null;
        para.left = null;
        para.right = null;
        para.indexed = false;
    }

    static void resize(Para para, int length) {
        int change = length - para.length;
        para.length = length;
        for (Para at = para; at != null && change != 0; at = at.up) {
            at.subtreeLength += change;
        }
    }

    static void setMark(Para para, char mark) {
        int change = (mark == 0 ? 0 : 1) - ownMarks(para);
        para.mark = mark;
        for (Para at = para; at != null && change != 0; at = at.up) {
            at.subtreeMarks += change;
        }
    }

    /** Counts the marks that the text shows before a paragraph. */
    static int marksBefore(Para para) {
        int count = marks(para.left);
        for (Para at = para; at.up != null; at = at.up) {
            count += at.up.right == at ? at.up.subtreeMarks - at.subtreeMarks : 0;
        }
        return count;
    }

    /** Gives the paragraph with the shown mark of a zero-based index, or null if there is no such mark. */
    @Nullable
    Para withMark(int index) {
        int rest = index;
        Para at = root;
        while (at != null && !(at.mark != 0 && rest == marks(at.left))) {
            if (rest < marks(at.left)) {
                at = at.left;
            } else {
                rest -= at.subtreeMarks - marks(at.right);
                at = at.right;
            }
        }
        return at;
    }

    static void setEndsSection(Para para, boolean ends) {
        for (Para at = para; at != null && ends != para.endsSection; at = at.up) {
            at.subtreeSectionBreaks += ends ? 1 : -1;
        }
        para.endsSection = ends;
    }

    /** Counts the section breaks before a paragraph, or for null all of them. */
    int sectionBreaksBefore(@Nullable Para para) {
        int count = breaks(para == null ? root : para.left);
        for (Para at = para; at != null && at.up != null; at = at.up) {
            count += at.up.right == at ? at.up.subtreeSectionBreaks - at.subtreeSectionBreaks : 0;
        }
        return count;
    }

    /** Gives the paragraph with the section break of a zero-based index, or null if there is no such break. */
    @Nullable
    Para sectionBreak(int index) {
        int rest = index;
        Para at = root;
        while (at != null && !(at.endsSection && rest == breaks(at.left))) {
            if (rest < breaks(at.left)) {
                at = at.left;
            } else {
                rest -= at.subtreeSectionBreaks - breaks(at.right);
                at = at.right;
            }
        }
        return at;
    }

    private void link(@Nullable Para left, @Nullable Para right) {
        if (left == null) {
            first = right;
        } else {
            left.next = right;
        }
        if (right == null) {
            last = left;
        } else {
            right.previous = left;
        }
    }

    private void raise(Para child, Para parent) {
        replace(parent, child);
        Para moved = parent.left == child ? child.right : child.left;
        if (parent.left == child) {
            parent.left = moved;
            child.right = parent;
        } else {
            parent.right = moved;
            child.left = parent;
        }
        if (moved != null) {
            moved.up = parent;
        }
        parent.up = child;
        child.subtreeLength = parent.subtreeLength;
        parent.subtreeLength = size(parent.left) + parent.length + size(parent.right);
        child.subtreeMarks = parent.subtreeMarks;
        parent.subtreeMarks = marks(parent.left) + ownMarks(parent) + marks(parent.right);
        child.subtreeSectionBreaks = parent.subtreeSectionBreaks;
        parent.subtreeSectionBreaks = breaks(parent.left) + (parent.endsSection ? 1 : 0) + breaks(parent.right);
    }

    private void replace(Para old, @Nullable Para with) {
        Para up = old.up;
        if (with != null) {
            with.up = up;
        }
        if (up == null) {
            root = with;
        } else if (up.left == old) {
            up.left = with;
        } else {
            up.right = with;
        }
    }

    private static int size(@Nullable Para para) {
        return para == null ? 0 : para.subtreeLength;
    }

    private static int ownMarks(Para para) {
        return para.mark == 0 ? 0 : 1;
    }

    private static int marks(@Nullable Para para) {
        return para == null ? 0 : para.subtreeMarks;
    }

    private static int breaks(@Nullable Para para) {
        return para == null ? 0 : para.subtreeSectionBreaks;
    }
}
