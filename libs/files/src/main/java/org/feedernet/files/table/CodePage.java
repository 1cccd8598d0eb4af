package org.feedernet.files.table;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.feedernet.model.Spelling;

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

    private static final Pattern WORD = Pattern.compile("[A-Za-z\\x{a1}-\\x{10ffff}&&[^\\p{P}\\p{Z}\\p{Sc}°]]{1,60}");
    private static final Pattern ORDINARY_CASE = Pattern.compile("\\p{Lu}?[\\p{Ll}\\p{Lo}]+|\\p{Lu}+");
    private static final int MAX_WORDS = 2_000;
    /** Ports whose bytes make a good word in another code page too, as Constanţa does in the Turkish one. */
    private static final Set<String> PORTS =
            Set.of("constanţa", "galaţi", "brăila", "giurgiuleşti", "rīga", "liepāja", "klaipėda", "ploče");

    private final String charsetName;
    private final Pattern spelling;

    CodePage(String charsetName, String spelling) {
        this.charsetName = charsetName;
        this.spelling = Pattern.compile(spelling);
    }

    Charset charset() {
        return Charset.forName(charsetName);
    }

    /** The page in which most words are well spelt or expected; empty if none is convincing, as for Chinese or Korean. */
    static Optional<CodePage> detect(byte[] bytes, Set<String> expected) {
        CodePage best = null;
        double bestScore = 0;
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
            if (score > bestScore && score >= (page == WESTERN ? 0.5 : 0.8)) {
                best = page;
                bestScore = score;
            }
        }
        return Optional.ofNullable(best);
    }

    private double score(String word, Set<String> expected) {
        if (PORTS.contains(word.toLowerCase(Locale.ROOT))) {
            return 4;
        }
        if (word.codePoints().allMatch(Character::isLetter) && expected.contains(Spelling.fold(word))) {
            return 3;
        }
        boolean latin = compareTo(GREEK) < 0;
        if (!ORDINARY_CASE.matcher(word).matches()
                || (latin && word.length() > 1 && word.chars().allMatch(c -> c > 127))) {
            return 0;
        }
        if (spelling.matcher(word.toLowerCase(Locale.ROOT)).matches()) {
            return 1;
        }
        // Letters of several languages in one word are odd, but no reason to refuse the commonest page.
        return this == WESTERN && 2 * word.chars().filter(c -> c < 128).count() >= word.length() ? 0.5 : 0;
    }

    static Stream<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group);
    }

    static boolean beyondAscii(String word) {
        return word.chars().anyMatch(c -> c > 127);
    }
}
