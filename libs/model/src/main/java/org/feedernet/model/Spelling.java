package org.feedernet.model;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Matches names the way people type them, and suggests the intended one. */
@Deprecated
public final class Spelling {
    private Spelling() {}

    /** The name without case, accents, spaces or punctuation: "Çandarlı" and "CANDARLI" fold alike. */
    public static String fold(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replace('ı', 'i');
        StringBuilder folded = new StringBuilder();
        plain.codePoints().filter(Character::isLetterOrDigit).forEach(folded::appendCodePoint);
        return folded.toString();
    }

    /** The known name that is written exactly so, or else the only one that folds alike. */
    public static Optional<String> match(String name, Collection<String> known) {
        if (known.contains(name)) {
            return Optional.of(name);
        }
        String folded = fold(name);
        List<String> alike =
                known.stream().filter(other -> fold(other).equals(folded)).toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    /** For example {@code no terminal "Odesa"; did you mean "Odessa"?}. */
    public static String unknown(String kind, String name, Collection<String> known) {
        String folded = fold(name);
        int tolerated = Math.min(4, Math.max(2, folded.length() / 3));
        return "no " + kind + " \"" + name + "\""
                + known.stream()
                        .filter(other -> Math.abs(fold(other).length() - folded.length()) <= tolerated)
                        .min(Comparator.comparingInt(other -> edits(folded, fold(other))))
                        .filter(other -> edits(folded, fold(other)) <= tolerated)
                        .map(other -> "; did you mean \"" + other + "\"?")
                        .orElse("");
    }

    /** How many letters must be added, dropped or changed to turn one text into the other. */
    public static int edits(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
