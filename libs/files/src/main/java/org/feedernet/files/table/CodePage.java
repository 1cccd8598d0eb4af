package org.feedernet.files.table;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.feedernet.model.Spelling;
import org.feedernet.sea.Gazetteer;

/**
 * The Windows code pages, each with the words that its languages can spell. A table holds a few names and no prose,
 * too little for the letter statistics of a general detector. On a tie the earlier page wins.
 */
enum CodePage {
    WESTERN(
            "windows-1252",
            "(?!.*(ñ[^aeiouáéíóú]|œ[^iu]))([a-zàâæçéèêëîïôœùûüÿ]+|[a-záéíóúñüàâãçêôõèìòï]+|[a-zäöüßé]+|[a-zåäöæøé]+)"),
    TURKISH("windows-1254", "(?!(.*[^aeıioöuü])?ğ)[a-zçğıöşüâîû\\u0307]+"),
    CENTRAL("windows-1250", "[a-ząćęłńóśźż]+|[a-záčďéěíňóřšťúůýžäľôćđ]+|[a-záéíóöőúüű]+|[a-zăâîşţ]+"),
    ICELANDIC("windows-1252", "[a-záðéíóúýþæöø]+"),
    BALTIC("windows-1257", "[a-zāčēģīķļņšūž]+|[a-ząčęėįšųūž]+|[a-zõäöüšž]+"),
    GREEK("windows-1253", "[α-ρσ-ωϊϋ]*[άέήίόύώΐ][α-ρσ-ωϊϋ]*ς?"),
    CYRILLIC("windows-1251", "(?=.*[аеёиоуыэюяієї])[а-яёієїґ]+"),
    ARABIC("windows-1256", "[\\u0621-\\u064a]+"),
    HEBREW("windows-1255", "[\\u05d0-\\u05ea]+");

    /** A sign that never stands between two Latin letters is a misread letter, and counts as part of the word. */
    private static final Pattern WORD = Pattern.compile(
            "(?:[A-Za-z\\x{a1}-\\x{10ffff}&&[^\\p{P}\\p{Z}\\p{Sc}°]]|(?<=[A-Za-z])[؛،؟¶§¡¿](?=[a-z])){1,60}");

    private static final Pattern ORDINARY_CASE = Pattern.compile("\\p{Lu}?[\\p{Ll}\\p{Lo}]+|\\p{Lu}+");
    private static final int MAX_WORDS = 2_000;
    /** Where each of the Latin pages but the Western one is at home. */
    private static final Map<CodePage, String> COUNTRIES = Map.of(
            TURKISH, "TR AZ", CENTRAL, "PL CZ SK HU RO MD HR SI BA RS ME AL", BALTIC, "EE LV LT", ICELANDIC, "IS FO");

    /** A page, and the mean score of the words that it reads: 1 for one well spelt, more for one that is known. */
    record Guess(CodePage page, double score) {
        boolean strong() {
            return score > 1;
        }
    }

    private final String charsetName;
    private final Pattern spelling;

    CodePage(String charsetName, String spelling) {
        this.charsetName = charsetName;
        this.spelling = Pattern.compile(spelling);
    }

    boolean latin() {
        return compareTo(GREEK) < 0;
    }

    Charset charset() {
        return Charset.forName(charsetName);
    }

    /** The page in which most words are well spelt or expected; empty if none is convincing, as for Chinese or Korean. */
    static Optional<Guess> detect(byte[] bytes, Set<String> expected) {
        Guess best = null;
        for (CodePage page : values()) {
            if (!Charset.isSupported(page.charsetName)) {
                continue;
            }
            double score = words(new String(bytes, page.charset()))
                    .filter(CodePage::beyondAscii)
                    .distinct()
                    .limit(MAX_WORDS)
                    .mapToDouble(word -> page.score(word, expected))
                    .average()
                    .orElse(page == WESTERN ? 1 : 0);
            if ((best == null || score > best.score()) && score >= (page == WESTERN ? 0.5 : 0.8)) {
                best = new Guess(page, score);
            }
        }
        return Optional.ofNullable(best);
    }

    private double score(String word, Set<String> expected) {
        boolean letters = word.codePoints().allMatch(Character::isLetter);
        if (letters && namesAPlaceAtHome(word)) {
            return 4;
        }
        if (letters && expected.contains(Spelling.fold(word))) {
            return 3;
        }
        if (!ORDINARY_CASE.matcher(word).matches()
                || (latin() && word.length() > 1 && word.chars().allMatch(c -> c > 127))) {
            return 0;
        }
        if (spelling.matcher(word.toLowerCase(Locale.ROOT)).matches()) {
            return 1;
        }
        // Letters of several languages in one word are odd, but no reason to refuse the commonest page.
        return this == WESTERN && 2 * word.chars().filter(c -> c < 128).count() >= word.length() ? 0.5 : 0;
    }

    /** The bytes of a port's name may make a good word in another page too, as those of Constanţa do in the Turkish one. */
    private boolean namesAPlaceAtHome(String word) {
        String home = COUNTRIES.get(this);
        return home != null
                && word.length() > 3
                && spelling.matcher(word.toLowerCase(Locale.ROOT)).matches()
                && Gazetteer.named(word).stream().anyMatch(place -> home.contains(place.country()));
    }

    static Stream<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group);
    }

    static boolean beyondAscii(String word) {
        return word.chars().anyMatch(c -> c > 127);
    }
}
