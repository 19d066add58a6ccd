package io.github.docrange.revision;

/** How much of a replaced text a tracked change marks. */
public enum Marking {
    /** Only the characters that differ, as long as that stays readable. Unrelated words are replaced whole. */
    CHARACTERS,
    /** Each word that differs, whole. */
    WORDS,
    /** All of the old text as deleted, and all of the new as inserted. */
    WHOLE
}
