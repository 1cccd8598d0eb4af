package org.feedernet.solver.steady;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.Settings;

/**
 * How much a change must save before it is believed. Forecasts wander, so that is a good deal, and more just after a version.
 * Once the cargo of some terminals has stepped, the saving is no artefact of the forecast, and less will do.
 *
 * @param margin what each new service must save beyond its change cost, as a part of what a mean service costs
 * @param leastSavingPercent what a new version must save
 */
record Caution(double margin, double leastSavingPercent, boolean settling) {

    static Caution usual(Timeline timeline) {
        boolean settling = isSettling(timeline);
        return new Caution(
                Policy.MARGIN,
                (settling ? Policy.SETTLING_FACTOR : 1) * timeline.feederCase().get(Settings.MIN_SAVING_PERCENT),
                settling);
    }

    /** Empty unless cargo has stepped since a version that has settled. A planner's own {@code min_saving_percent} still holds. */
    static Optional<Caution> afterAStep(Timeline timeline, Sample sample) {
        Case feederCase = timeline.feederCase();
        boolean own = !feederCase
                .settings()
                .getOrDefault(Settings.MIN_SAVING_PERCENT.key(), "")
                .isBlank();
        return isSettling(timeline) || !hasStepped(timeline, sample)
                ? Optional.empty()
                : Optional.of(new Caution(
                        Policy.MARGIN_AFTER_A_STEP,
                        own ? feederCase.get(Settings.MIN_SAVING_PERCENT) : Policy.SAVING_PERCENT_AFTER_A_STEP,
                        false));
    }

    /** Whether the first network, or the last change that can no longer be called off, had to be decided only a few weeks ago. */
    private static boolean isSettling(Timeline timeline) {
        List<Period> periods = timeline.inForce();
        LocalDate open = timeline.date(timeline.open());
        boolean designed = Optional.ofNullable(timeline.request().inForce())
                .map(Plan::proposal)
                .filter(last -> timeline.feederCase().currentServices().isEmpty()
                        && last.from().equals(periods.get(0).start())
                        && last.from().plusWeeks(Policy.SETTLING_WEEKS).isAfter(timeline.today()))
                .isPresent();
        return designed
                || IntStream.range(1, periods.size())
                        .anyMatch(i -> !periods.get(i).start().isAfter(open)
                                && periods.get(i)
                                        .start()
                                        .plusWeeks(Policy.SETTLING_WEEKS)
                                        .isAfter(open)
                                && !Course.same(
                                        periods.get(i - 1).design().rotations(),
                                        periods.get(i).design().rotations()));
    }

    /** Holds the forecast against the cargo that the periods ahead were planned for. */
    private static boolean hasStepped(Timeline timeline, Sample sample) {
        Map<String, Double> planned = new HashMap<>();
        Map<String, Double> expected = new HashMap<>();
        for (Period period : timeline.inForce()) {
            for (int week = Math.max(timeline.open(), timeline.weekOf(period.start()));
                    week < Math.min(timeline.weeks(), timeline.weekOf(period.end()));
                    week++) {
                period.demand()
                        .weekly()
                        .forEach((terminal, cargo) -> planned.merge(terminal, cargo.totalTeu(), Double::sum));
                sample.expected(week)
                        .weekly()
                        .forEach((terminal, cargo) -> expected.merge(terminal, cargo.totalTeu(), Double::sum));
            }
        }
        double steppedTeu = 0;
        double allTeu = 0;
        for (String terminal : Stream.concat(planned.keySet().stream(), expected.keySet().stream())
                .distinct()
                .sorted()
                .toList()) {
            double before = planned.getOrDefault(terminal, 0.0);
            double moved = Math.abs(expected.getOrDefault(terminal, 0.0) - before);
            steppedTeu += moved > Policy.STEP * before ? moved : 0;
            allTeu += before;
        }
        return steppedTeu > Policy.STEPPED_PART * allTeu;
    }
}
