package org.feedernet.benchmarks.forecast;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.feedernet.forecasting.CaseForecaster;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.demand.WeeklyVolume;

/** Invented weekly histories: a constant one, lines of every age, steps, and a very large line. */
final class GeneratedLines {
    private static final LocalDate START = LocalDate.of(2019, 1, 7);
    private static final int LINES = 12;
    private static final int TERMINALS = 12;

    private GeneratedLines() {}

    static void measure() {
        constant();
        for (int weeks : new int[] {6, 30, 70, 110, 208}) {
            System.out.println(
                    LINES + " generated lines of " + TERMINALS + " terminals with " + weeks + " weeks of actuals");
            WeeklyScore score = new WeeklyScore();
            for (int seed = 0; seed < LINES; seed++) {
                int first = 4 * seed;
                List<WeeklyVolume> rows = line(seed, TERMINALS, first + weeks + WeeklyScore.WEEKS);
                score.add(
                        WeeklyCase.of(rows.stream()
                                .filter(row -> !row.weekStart().isBefore(START.plusWeeks(first)))
                                .toList()),
                        START.plusWeeks(first + weeks));
            }
            score.print();
        }
        System.out.println(
                "The next quarter's forecast for three terminals, over what it would have been, 1 to 6 weeks after a change");
        for (int weeks : new int[] {4, 156}) {
            change(weeks, 0.5, Integer.MAX_VALUE);
            change(weeks, 1.5, Integer.MAX_VALUE);
            change(weeks, 1.5, 1);
            change(weeks, 3, 1);
        }
    }

    private static void constant() {
        WeeklyCase line = WeeklyCase.of(IntStream.range(0, 156)
                .mapToObj(week -> new WeeklyVolume(START.plusWeeks(week), "A", 500, 500))
                .toList());
        DoubleSummaryStatistics weeks = new CaseForecaster()
                        .forecast(line.feederCase(), line.rows(), START.plusWeeks(156), 52)
                        .outlook()
                        .expected()
                        .terminals()
                        .get(0)
                        .importTeu()
                        .stream()
                        .mapToDouble(Double::doubleValue)
                        .summaryStatistics();
        System.out.printf(Locale.ROOT, "Three years at 500 TEU give %.1f to %.1f%n", weeks.getMin(), weeks.getMax());
    }

    private static void change(int age, double factor, int lasting) {
        double[] ratios = new double[6];
        for (int seed = 0; seed < LINES; seed++) {
            LocalDate from = START.plusWeeks(age);
            WeeklyCase calm = WeeklyCase.of(line(seed, TERMINALS, age + ratios.length));
            List<String> hit = List.of("T0", "T1", "T2");
            WeeklyCase changed = WeeklyCase.of(calm.rows().stream()
                    .map(row -> hit.contains(row.terminal())
                                    && !row.weekStart().isBefore(from)
                                    && row.weekStart().isBefore(from.plusWeeks(lasting))
                            ? new WeeklyVolume(
                                    row.weekStart(), row.terminal(), factor * row.importTeu(), factor * row.exportTeu())
                            : row)
                    .toList());
            CaseForecaster forecaster = new CaseForecaster();
            for (int after = 1; after <= ratios.length; after++) {
                LocalDate origin = from.plusWeeks(after);
                ratios[after - 1] +=
                        quarter(forecaster, changed, origin, hit) / quarter(forecaster, calm, origin, hit) / LINES;
            }
        }
        System.out.printf(
                Locale.ROOT,
                "  %3d weeks of actuals, times %.1f %-12s %s%n",
                age,
                factor,
                lasting == 1 ? "for one week" : "for good",
                String.join(
                        " ",
                        Arrays.stream(ratios)
                                .mapToObj(ratio -> String.format(Locale.ROOT, "%.3f", ratio))
                                .toList()));
    }

    private static double quarter(
            CaseForecaster forecaster, WeeklyCase line, LocalDate origin, List<String> terminals) {
        WeeklyDemand weeks = forecaster
                .forecast(line.feederCase(), line.before(origin), origin, 13)
                .outlook()
                .expected();
        return IntStream.range(0, weeks.weeks())
                .mapToObj(weeks::week)
                .flatMap(week -> terminals.stream().map(week::at))
                .mapToDouble(cargo -> cargo.totalTeu())
                .sum();
    }

    /** 2,000 series of five years, and a quarter of weekly updates, one of which adds an origin to the back-test. */
    static void speed() {
        int weeks = 260;
        WeeklyCase line = WeeklyCase.of(line(1, 1000, weeks + 13));
        CaseForecaster forecaster = new CaseForecaster();
        double[] seconds = new double[14];
        double[] processor = new double[seconds.length];
        for (int added = 0; added < seconds.length; added++) {
            LocalDate origin = START.plusWeeks(weeks + added);
            List<WeeklyVolume> actuals = line.before(origin);
            double before = processorSeconds();
            seconds[added] = BlackSea.seconds(() -> forecaster.forecast(line.feederCase(), actuals, origin, 52));
            processor[added] = processorSeconds() - before;
        }
        printTimes("2,000 series of five years' weeks", seconds);
        printTimes("  in processor time, over all cores", processor);
    }

    private static double processorSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1000.0;
    }

    private static void printTimes(String of, double[] seconds) {
        Arrays.sort(seconds, 1, seconds.length);
        System.out.printf(
                Locale.ROOT,
                "%s: first fit %.1f s; an update for each of 13 weeks: median %.2f s, slowest %.2f s%n",
                of,
                seconds[0],
                seconds[7],
                seconds[13]);
    }

    /**
     * A line whose terminals share a yearly wave, a lull at the turn of the year, growth and a drifting market. Each has a
     * wave, a drift and 6% to 20% of noise of its own.
     */
    private static List<WeeklyVolume> line(int seed, int terminals, int weeks) {
        SplittableRandom random = new SplittableRandom(seed);
        double growth = random.nextDouble(-0.03, 0.08) / 52;
        double wave = random.nextDouble(0.15);
        double phase = random.nextDouble(2 * Math.PI);
        double lull = random.nextDouble(0.4);
        double[] market = walk(random.split(), weeks, 0.007);
        List<WeeklyVolume> rows = new ArrayList<>();
        for (int terminal = 0; terminal < terminals; terminal++) {
            SplittableRandom own = random.split();
            double size = own.nextDouble(100, 1000);
            double noise = own.nextDouble(0.06, 0.2);
            double ownPhase = own.nextDouble(2 * Math.PI);
            double[] drift = walk(own.split(), weeks, own.nextDouble(0.02));
            for (int week = 0; week < weeks; week++) {
                LocalDate middle = START.plusWeeks(week).plusDays(3);
                double year = 2 * Math.PI * middle.getDayOfYear() / middle.lengthOfYear();
                boolean turn = MonthDay.from(middle).isAfter(MonthDay.of(12, 21)) || middle.getDayOfYear() < 5;
                double level = size
                        * (turn ? 1 - lull : 1)
                        * Math.exp(growth * week
                                + market[week]
                                + drift[week]
                                + wave * Math.sin(year + phase)
                                + 0.04 * Math.sin(2 * year + ownPhase));
                double shared = 0.5 * own.nextGaussian();
                rows.add(new WeeklyVolume(
                        START.plusWeeks(week),
                        "T" + terminal,
                        Math.rint(level * Math.exp(noise * (shared + 0.866 * own.nextGaussian()))),
                        Math.rint(0.8 * level * Math.exp(noise * (shared + 0.866 * own.nextGaussian())))));
            }
        }
        return rows;
    }

    private static double[] walk(SplittableRandom random, int weeks, double step) {
        double[] walk = new double[weeks];
        for (int week = 1; week < weeks; week++) {
            walk[week] = walk[week - 1] + step * random.nextGaussian();
        }
        return walk;
    }
}
