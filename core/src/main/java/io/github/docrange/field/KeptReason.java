package io.github.docrange.field;

/** Why a field kept its stored result. */
public enum KeptReason {
    /** The result depends on where pages break, as that of PAGE or PAGEREF does. */
    NEEDS_LAYOUT,
    /** The result comes from outside the file, as that of LINK or INCLUDETEXT does. */
    NEEDS_OUTSIDE_SOURCE,
    /** A bookmark, style, property, variable or merge value that it names is not there. */
    MISSING_SOURCE,
    /** It is locked. */
    LOCKED,
    /** Its type, a switch or its content is one that this library does not compute. */
    NOT_COMPUTED
}
