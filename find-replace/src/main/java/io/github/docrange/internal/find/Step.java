package io.github.docrange.internal.find;

/** One instruction of a compiled pattern. It goes on to the next, unless it fails or says otherwise. */
final class Step {
    /** What a step does. */
    enum Op {
        /** Takes {@link #text}. */
        TEXT,
        /** Takes from {@link #min} to {@link #max} members of {@link #set}, as many as the rest allows. */
        RUN,
        /** Takes any number of members of {@link #set}, as few as the rest allows. */
        STAR,
        /** Tries the next step first, and {@link #target} if that fails. */
        TRY_NEXT,
        /** Tries {@link #target} first, and the next step if that fails. */
        TRY_TARGET,
        /** Goes to {@link #target}. */
        JUMP,
        /**
         * Fails if it was reached at this position before. It is put where alternatives join, so that what follows is
         * tried once.
         */
        ONCE,
        /** Notes the position in the register {@link #index}. */
        SAVE,
        /**
         * Fails at the position saved in the register {@link #index}, so that a loop cannot repeat without taking text.
         */
        PROGRESS,
        /** Takes the text of the group {@link #index} again. */
        BACK_REFERENCE,
        WORD_START,
        WORD_END,
        /** Checks that the mark just taken is a footnote's. */
        FOOTNOTE,
        /** Checks that the mark just taken is an endnote's. */
        ENDNOTE,
        /** Checks that the paragraph mark just taken ends a section. */
        SECTION_BREAK,
        MATCH
    }

    final Op op;
    final CharSet set;

    /** For {@link Op#STAR}, text that must follow it, or none. */
    String text = "";

    /** For {@link Op#STAR}, the group round it that a back-reference must repeat, or 0. */
    int repeatedGroup;

    int min;
    int max;
    int target;

    /** A register, a group, or for a step that chooses, its row in the table of {@link Visits}. */
    int index;

    Step(Op op, CharSet set) {
        this.op = op;
        this.set = set;
    }

    /** Tells whether the step takes no text and makes no choice. */
    boolean isPassive() {
        return op == Op.SAVE || op == Op.WORD_START || op == Op.WORD_END;
    }
}
