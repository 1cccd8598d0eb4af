package org.feedernet.files.table;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.feedernet.model.Spelling;
import org.mozilla.universalchardet.prober.distributionanalysis.Big5DistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.EUCKRDistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.GB2312DistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.SJISDistributionAnalysis;

/**
 * The Chinese, Japanese and Korean code pages. The same bytes are often valid in several, so the one wins in which they
 * spell the commonest characters. The ranks are juniversalchardet's; its own detector needs more text than a table has.
 */
enum EastAsian {
    SIMPLIFIED_CHINESE("GB18030", new Simplified()::rank),
    TRADITIONAL_CHINESE("x-windows-950", new Traditional()::rank),
    KOREAN("x-windows-949", new Korean()::rank),
    JAPANESE("windows-31j", new Japanese()::rank);

    private static final int UNRANKED = 20_000;
    /** The tables rank this many characters truly; in the Korean one, the rest merely follow. */
    private static final int COMMON = 512;

    /** How a syllable of a Korean name may end, as Unicode numbers it: in its vowel, or in k, n, l, m, p, s or ng. */
    private static final Set<Integer> NAME_ENDINGS = Set.of(0, 1, 4, 8, 16, 17, 19, 21);

    private static final int KANA_RANK = 300;
    private static final int MAX_CHARACTERS = 2_000;

    private final String charsetName;
    private final ToIntFunction<byte[]> ranks;

    /** A page, and the geometric mean of the ranks of the characters that it reads: the lower, the likelier. */
    record Guess(Charset charset, double rank) {
        /** Too many common characters to be European letters that happen to pair up. */
        boolean strong() {
            return rank < 1450;
        }
    }

    EastAsian(String charsetName, ToIntFunction<byte[]> ranks) {
        this.charsetName = charsetName;
        this.ranks = ranks;
    }

    /** A page that spells one of the expected words wins outright. */
    static Optional<Guess> detect(byte[] bytes, Set<String> expected) {
        return Stream.of(values())
                .filter(page -> Charset.isSupported(page.charsetName))
                .flatMap(page -> page.guess(bytes, expected).stream())
                .min(Comparator.comparingDouble(Guess::rank))
                .filter(guess -> guess.rank() < 4800);
    }

    /** Needs two of the script's characters side by side, which an accent and the letter after it do not make. */
    private Optional<Guess> guess(byte[] bytes, Set<String> expected) {
        Charset charset = Charset.forName(charsetName);
        if (!Decoding.valid(bytes, charset)) {
            return Optional.empty();
        }
        String text = new String(bytes, charset);
        boolean run = false;
        for (int i = 1; i < text.length() && !run; i++) {
            run = ownScript(text.charAt(i - 1)) && ownScript(text.charAt(i));
        }
        if (run
                && CodePage.words(text)
                        .filter(CodePage::beyondAscii)
                        .limit(MAX_CHARACTERS)
                        .map(Spelling::fold)
                        .anyMatch(expected::contains)) {
            return Optional.of(new Guess(charset, 1));
        }
        double meanLog = text.chars()
                .filter(c -> c > 127 && !(c >= 0x3000 && c <= 0x3011) && !(c >= 0xff01 && c <= 0xff5e))
                .distinct()
                .limit(MAX_CHARACTERS)
                .mapToDouble(c -> Math.log(rank((char) c, charset)))
                .average()
                .orElse(Math.log(UNRANKED));
        return run ? Optional.of(new Guess(charset, Math.exp(meanLog))) : Optional.empty();
    }

    private int rank(char c, Charset charset) {
        byte[] bytes = String.valueOf(c).getBytes(charset);
        if (!ownScript(c) || bytes.length != 2) {
            return UNRANKED;
        }
        if (this == JAPANESE && c <= 0x30ff) {
            return KANA_RANK;
        }
        int rank = ranks.applyAsInt(bytes);
        if (this == KOREAN) {
            return !NAME_ENDINGS.contains((c - 0xac00) % 28) ? 8_000 : rank < COMMON ? 400 : 1_400;
        }
        // Names use rare characters more than prose does, so a very common one is little better than a common one.
        return rank + COMMON;
    }

    private boolean ownScript(char c) {
        return this == KOREAN
                ? c >= 0xac00 && c <= 0xd7a3
                : (c >= 0x4e00 && c <= 0x9fff) || (this == JAPANESE && c >= 0x3041 && c <= 0x30fc);
    }

    private static int lookUp(int order, int[] ranks) {
        return order >= 0 && order < ranks.length ? ranks[order] : UNRANKED;
    }

    // The library shows its tables only to subclasses.

    private static final class Simplified extends GB2312DistributionAnalysis {
        int rank(byte[] bytes) {
            return lookUp(getOrder(bytes, 0), charToFreqOrder);
        }
    }

    private static final class Traditional extends Big5DistributionAnalysis {
        int rank(byte[] bytes) {
            return lookUp(getOrder(bytes, 0), charToFreqOrder);
        }
    }

    private static final class Korean extends EUCKRDistributionAnalysis {
        int rank(byte[] bytes) {
            return lookUp(getOrder(bytes, 0), charToFreqOrder);
        }
    }

    private static final class Japanese extends SJISDistributionAnalysis {
        int rank(byte[] bytes) {
            return lookUp(getOrder(bytes, 0), charToFreqOrder);
        }
    }
}
