package io.github.docrange.internal.table;

import com.ibm.icu.text.Collator;
import com.ibm.icu.util.ULocale;
import java.util.regex.Pattern;

/** Unicode's default order of text, word by word and without regard to case. ICU is loaded only when this class is. */
final class Collation {
    private static final Pattern SPACE = Pattern.compile("[\\h\\v]+");

    private final Collator collator = Collator.getInstance(ULocale.ROOT);

    Collation() {
        collator.setStrength(Collator.SECONDARY);
    }

    /** Gives bytes that compare, unsigned, as the text does. A space comes before every letter and sign. */
    byte[] key(String text) {
        return collator.getCollationKey(SPACE.matcher(text).replaceAll(" ")).toByteArray();
    }
}
