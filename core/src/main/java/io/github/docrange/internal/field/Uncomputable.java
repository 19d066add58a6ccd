package io.github.docrange.internal.field;

import io.github.docrange.field.KeptReason;

/** Ends the computing of a field that has to keep its result. */
final class Uncomputable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final KeptReason reason;

    Uncomputable(KeptReason reason, String why) {
        super(why, null, false, false);
        this.reason = reason;
    }

    static Uncomputable missing(String what, String name) {
        return new Uncomputable(KeptReason.MISSING_SOURCE, "there is no " + what + " \"" + name + "\"");
    }

    static Uncomputable because(String why) {
        return new Uncomputable(KeptReason.NOT_COMPUTED, why);
    }
}
