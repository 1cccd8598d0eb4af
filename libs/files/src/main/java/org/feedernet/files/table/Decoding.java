package org.feedernet.files.table;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Bytes to text: by a byte-order mark, as UTF-8 where they are valid as such, or else in a Windows code page. */
final class Decoding {
    private static final char REPLACEMENT = 0xfffd;
    private static final int SAMPLE_BYTES = 1 << 16;

    private Decoding() {}

    static String decode(String name, byte[] bytes, @Nullable Charset declared, Reading reading) {
        Charset marked = marked(bytes);
        String text = new String(bytes, Objects.requireNonNullElse(marked, StandardCharsets.UTF_8));
        int bad = text.indexOf(REPLACEMENT);
        if (bad >= 0 && !valid(bytes, Objects.requireNonNullElse(marked, StandardCharsets.UTF_8))) {
            int line = (int) (text.substring(0, bad) + " ").lines().count();
            long broken = text.chars().filter(c -> c == REPLACEMENT).count();
            if (marked == null && declared != null && valid(bytes, declared)) {
                text = new String(bytes, declared);
            } else if (text.chars().limit(SAMPLE_BYTES).filter(c -> c < 9).count() > 8) {
                throw Upload.refusal(
                        name, null, "this is not text, a zip or a workbook; save the table as CSV or .xlsx");
            } else if (marked != null
                    || (text.chars().filter(c -> c > 127).count() >= 2 * broken
                            && EastAsian.detect(bytes, reading.expectedWords())
                                    .filter(EastAsian.Guess::strong)
                                    .isEmpty())) {
                throw Upload.refusal(
                        name,
                        line,
                        "the file mixes two encodings, so a letter here cannot be read; retype it and save as CSV UTF-8");
            } else {
                Charset page = page(bytes, reading)
                        .orElseThrow(() -> Upload.refusal(
                                name,
                                line,
                                "the file is not in UTF-8, and its encoding cannot be told; save it as CSV UTF-8"));
                text = new String(bytes, page);
                String example = CodePage.words(text)
                        .filter(CodePage::beyondAscii)
                        .findFirst()
                        .map(word -> " (\"" + word + "\")")
                        .orElse("");
                reading.warn(
                        name,
                        null,
                        "not in UTF-8, so read as " + page + example + "; if names look wrong, save it as CSV UTF-8");
                reading.expectWordsOf(CodePage.words(text)
                        .filter(CodePage::beyondAscii)
                        .limit(1000)
                        .toList());
            }
        }
        return !text.isEmpty() && text.charAt(0) == 0xfeff ? text.substring(1) : text;
    }

    /** Lets the files whose encoding is certain say which words to expect in the others, and those tell their code page together. */
    static void prepare(List<byte[]> files, Reading reading) {
        Map<Boolean, List<byte[]>> certain = files.stream()
                .collect(Collectors.partitioningBy(
                        bytes -> marked(bytes) != null || valid(bytes, StandardCharsets.UTF_8)));
        if (!certain.getOrDefault(false, List.of()).isEmpty()) {
            certain.getOrDefault(true, List.of())
                    .forEach(bytes -> reading.expectWordsOf(List.of(new String(
                            bytes,
                            0,
                            Math.min(bytes.length, SAMPLE_BYTES),
                            Objects.requireNonNullElse(marked(bytes), StandardCharsets.UTF_8)))));
            ByteArrayOutputStream together = new ByteArrayOutputStream();
            certain.getOrDefault(false, List.of()).stream()
                    .filter(bytes -> bytes.length < SAMPLE_BYTES)
                    .forEach(bytes -> {
                        together.writeBytes(bytes);
                        together.write('\n');
                    });
            byte[] all = together.toByteArray();
            page(all, reading)
                    .filter(page -> page.newEncoder().maxBytesPerChar() > 1)
                    .ifPresent(reading::likelyCharset);
        }
    }

    /** Without a mark, UTF-16 still shows by the zero bytes of its first letters. */
    private static @Nullable Charset marked(byte[] bytes) {
        int head = bytes.length < 4
                ? ByteBuffer.wrap(Arrays.copyOf(bytes, 4)).getInt() | 0x0101
                : ByteBuffer.wrap(bytes).getInt();
        if (head >>> 8 == 0xefbbbf) {
            return StandardCharsets.UTF_8;
        }
        if (head == 0xfffe0000 || head == 0x0000feff) {
            return Charset.forName("UTF-32");
        }
        if (head >>> 16 == 0xfffe || (head & 0x00ff00ff) == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return head >>> 16 == 0xfeff || (head & 0xff00ff00) == 0 ? StandardCharsets.UTF_16BE : null;
    }

    /** European letters that pair up can be valid Chinese, and Chinese can be valid Cyrillic; the better speller wins. */
    private static Optional<Charset> page(byte[] bytes, Reading reading) {
        Charset likely = reading.likelyCharset();
        if (likely != null && valid(bytes, likely)) {
            return Optional.of(likely);
        }
        Optional<EastAsian.Guess> asian = EastAsian.detect(bytes, reading.expectedWords());
        Optional<CodePage.Guess> european = CodePage.detect(bytes, reading.expectedWords());
        return asian.isPresent()
                        && european.filter(guess -> guess.strong()
                                        || !(guess.page().latin() || asian.get().strong()))
                                .isEmpty()
                ? asian.map(EastAsian.Guess::charset)
                : european.map(guess -> guess.page().charset());
    }

    static boolean valid(byte[] bytes, Charset charset) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException invalid) {
            return false;
        }
    }
}
