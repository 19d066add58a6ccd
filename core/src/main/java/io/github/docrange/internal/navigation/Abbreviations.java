package io.github.docrange.internal.navigation;

import io.github.docrange.internal.xml.XmlText;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The English abbreviations whose full stop ends no sentence. Each is matched as a whole word. */
public final class Abbreviations {
    /** These are followed by a name or by more of their sentence, and so hardly ever end one. */
    private static final Set<String> LEADING = Set.copyOf(XmlText.words("""
            Mr Mrs Ms Mx Messrs Mme Mlle Dr Drs Prof Rev Fr Hon Pres Gov Sen Rep Gen Col Maj Capt Lt Sgt Cpl Pvt Adm Cmdr \
            Supt St Mt Ft e.g E.g i.e I.e cf Cf viz vs v approx Approx incl esp"""));

    /** These end a sentence unless a number, a small letter or a bracket follows. */
    private static final Set<String> BEFORE_NUMBER = Set.copyOf(XmlText.words("""
            no nos p pp para paras vol vols ch chap sec sect art fig figs eq eqs ref refs tab ed eds op c ca al etc ext tel \
            inc ltd co corp jr sr ph.d a.m p.m jan feb mar apr jun jul aug sep sept oct nov dec"""));

    private static final Pattern INITIALS = Pattern.compile("(?!I$)\\p{Lu}(\\.\\p{Lu}){0,5}");

    private Abbreviations() {}

    /** Tells whether the last word before a position is an abbreviation, so that its full stop does not end a sentence. */
    public static boolean precede(String text, int edge) {
        int stop = edge - 1;
        while (stop > 0 && text.charAt(stop) == ' ') {
            stop--;
        }
        if (text.charAt(stop) != '.') {
            return false;
        }
        int start = stop;
        while (start > 0 && (Character.isLetterOrDigit(text.charAt(start - 1)) || text.charAt(start - 1) == '.')) {
            start--;
        }
        String word = text.substring(start, stop);
        char next = text.charAt(edge);
        return LEADING.contains(word)
                || INITIALS.matcher(word).matches()
                || ((Character.isDigit(next) || Character.isLowerCase(next) || next == '(' || next == '[')
                        && BEFORE_NUMBER.contains(word.toLowerCase(Locale.ROOT)));
    }
}
