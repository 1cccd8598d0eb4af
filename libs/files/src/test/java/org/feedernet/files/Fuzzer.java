package org.feedernet.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.TooLargeException;
import org.junit.jupiter.api.function.Executable;

/**
 * Damages input, which a reader must then read or refuse with a message. Each attempt is made 300 times, or for
 * {@code -Dfuzz.seconds}; {@code -Dfuzz.seed} gives other damage.
 */
public final class Fuzzer {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 300);
    private static final long NANOS = Integer.getInteger("fuzz.seconds", 0) * 1_000_000_000L;
    private static final int SEED = Integer.getInteger("fuzz.seed", 7);
    private static final Pattern FIELD = Pattern.compile("[^,;\t\n]+");
    private static final List<String> SCRAPS =
            List.of(("\"¦,¦;¦\t¦\n¦\r¦\0¦.¦-¦+¦%¦/¦{¦}¦[¦]¦(¦)¦null¦1e999¦1e-999¦1e-320¦99999999999¦NaN¦0¦1¦53¦"
                            + "31/02/2012¦1.234¦1,234¦١٢¦ı¦\ud83d\ude00¦\\ud800¦<¦&¦=¦#N/A¦ZZZZZZ¦ 25:61¦Total¦Subtotal¦合计¦ t/day¦ (FFE)¦€¦ km¦"
                            + "'000¦ moves¦FY24¦2023/24¦2024¦9999¦202153¦W53¦Q1¦Jan¦Dec¦Apr-Jun¦Import¦3756N¦°¦90¦-180¦DEHAM¦Tripoli¦"
                            + "x".repeat(300))
                    .split("¦"));

    private final SplittableRandom random = new SplittableRandom(SEED);
    private String lastDamaged = "";

    public void run(Executable attempt) {
        long end = System.nanoTime() + NANOS;
        int refusals = 0;
        int round = 0;
        for (; round < ROUNDS || System.nanoTime() < end; round++) {
            try {
                attempt.execute();
            } catch (InvalidInputException refusal) {
                refusals++;
                assertThat(refusal.errors()).isNotEmpty().allSatisfy(error -> {
                    assertThat(error.file()).as(error.message()).isNotBlank();
                    assertClear(error.message());
                });
            } catch (TooLargeException refusal) {
                assertClear(refusal.getMessage());
            } catch (Throwable crash) {
                throw new AssertionError(
                        "seed " + SEED + ", round " + round + ": " + crash + " on\n" + lastDamaged, crash);
            }
        }
        assertThat(refusals).isGreaterThan(round / 5);
        if (NANOS > 0) {
            System.out.println(round + " damaged inputs, " + refusals + " refused");
        }
    }

    /** For warnings too. */
    public void assertClear(String message) {
        assertThat(message)
                .as(lastDamaged)
                .isNotBlank()
                .doesNotContain("Exception", "java.", "For input string", "Infinity");
    }

    public <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Changes a few letters, fields or lines. */
    public String damage(String text) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            List<MatchResult> fields =
                    FIELD.matcher(damaged.toString()).results().toList();
            String scrap = random.nextInt(5) == 0 ? "" : oneOf(SCRAPS);
            int kind = fields.isEmpty() ? 0 : random.nextInt(5);
            if (kind < 2) {
                int at = random.nextInt(damaged.length() + 1);
                damaged.replace(at, at + random.nextInt(4) * random.nextInt(4), scrap);
            } else if (kind < 4) {
                MatchResult field = oneOf(fields);
                damaged.replace(
                        field.start(),
                        field.end(),
                        kind == 2 ? scrap : oneOf(fields).group());
            } else {
                List<String> lines = new ArrayList<>(List.of(damaged.toString().split("\n", -1)));
                lines.set(random.nextInt(lines.size()), random.nextBoolean() ? "" : oneOf(lines));
                damaged = new StringBuilder(String.join("\n", lines));
            }
        }
        lastDamaged = damaged.toString();
        return lastDamaged;
    }

    public byte[] flip(byte[] original) {
        byte[] damaged = Arrays.copyOf(
                original, random.nextInt(10) == 0 ? 1 + random.nextInt(original.length) : original.length);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
        }
        return damaged;
    }

    /** Runs an attempt with one file of a folder damaged each time. */
    public void runOn(Path folder, Executable attempt) throws IOException {
        List<Path> files;
        try (Stream<Path> listing = Files.list(folder)) {
            files = listing.sorted().toList();
        }
        run(() -> {
            Path file = oneOf(files);
            String sound = Files.readString(file);
            try {
                Files.write(file, damage(sound).getBytes(StandardCharsets.UTF_8));
                attempt.execute();
            } finally {
                Files.writeString(file, sound);
            }
        });
    }
}
