package org.feedernet.solver.steady;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.feedernet.model.cases.Money;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;
import org.feedernet.model.plan.Change;
import org.feedernet.model.plan.Explanation;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.Proposal;

/** Puts an answer in a planner's words, against the network that would be kept. */
final class Wording {
    private static final MathContext THREE_DIGITS = new MathContext(3);

    private final Situation situation;
    private final Timeline timeline;
    private final Costing costing;
    private final Draft kept;
    private final Money money;
    private final double keepUsd;

    Wording(Situation situation, Costing costing, Draft kept) {
        this.situation = situation;
        this.timeline = situation.timeline();
        this.costing = costing;
        this.kept = kept;
        money = Money.of(timeline.feederCase());
        keepUsd = costing.score(kept.course()).usd();
    }

    Proposal proposal(Draft draft) {
        List<Change> changes = draft.steps().stream().map(this::change).toList();
        // A repair inside the notice has none to lose, but must be decided before its week sails.
        LocalDate decideBy = !situation.sailsAlready()
                ? null
                : changes.stream()
                        .map(change -> {
                            LocalDate withNotice = change.from().minusDays(timeline.noticeDays());
                            return withNotice.isBefore(timeline.today()) ? change.from() : withNotice;
                        })
                        .min(Comparator.naturalOrder())
                        .orElse(null);
        return new Proposal(
                timeline.date(timeline.now()),
                timeline.weeks() - timeline.now(),
                keepUsd,
                costing.overflowTeu(kept.course()),
                draft.savingUsd(),
                costing.savingError(kept.course(), draft.course()),
                decideBy,
                changes);
    }

    Explanation forFirstNetwork(Plan plan) {
        Proposal proposal = Objects.requireNonNull(plan.proposal());
        Design first = plan.periods().get(0).design();
        String later = proposal.changes().isEmpty()
                ? "No change to it would pay"
                : count(proposal.changes().size(), "later change") + " should save "
                        + money.about(proposal.savingUsd());
        return new Explanation(
                "There is no network in force yet. The first has "
                        + count(first.services().size(), "service") + " on "
                        + count(
                                first.services().stream()
                                        .mapToInt(Service::ships)
                                        .sum(),
                                "ship") + ". " + later + " " + horizon() + ".",
                lines(proposal),
                null);
    }

    /** @param objections why there must be a version even without a change */
    Explanation forChanging(Plan plan, List<String> objections) {
        Proposal proposal = Objects.requireNonNull(plan.proposal());
        String against = timeline.inForce().isEmpty() ? "today's services" : "keeping the network";
        List<String> sentences = new ArrayList<>(objections);
        int changes = proposal.changes().size();
        if (changes == 0) {
            sentences.add((timeline.inForce().isEmpty() ? "Keep today's services. " : "Keep the network. ") + cost()
                    + " No change was found that saves enough.");
        } else {
            long forced = proposal.changes().stream().filter(Change::forced).count();
            double savingUsd = proposal.savingUsd();
            sentences.add(count(changes, "change") + (savingUsd < 0 ? " should cost " : " should save ")
                    + money.about(Math.abs(savingUsd)) + " (" + percent(Math.abs(savingUsd)) + ") against " + against
                    + " " + horizon() + ".");
            if (forced > 0) {
                sentences.add(
                        (forced == changes
                                ? "A hard limit leaves no choice."
                                : "A hard limit forces " + forced + " of them."));
            }
        }
        return new Explanation(String.join(" ", sentences), lines(proposal), proposal.savingUsd());
    }

    /** @param best the changes that were found, and are not worth a version yet */
    Explanation forKeeping(Draft best, double dueSavingUsd, Caution caution, boolean repriced) {
        String why = "No change was found that pays for itself.";
        if (timeline.open() == timeline.weeks()) {
            why = "All that is left of the plan lies inside the notice.";
        } else if (dueSavingUsd > 0) {
            why = "The best changes now would save " + money.about(dueSavingUsd) + " (" + percent(dueSavingUsd)
                    + "), less than the " + String.format(Locale.ROOT, "%.1f%%", caution.leastSavingPercent())
                    + (caution.settling()
                            ? " that a version must save so soon after the last."
                            : " of min_saving_percent.");
        } else if (!best.steps().isEmpty()) {
            LocalDate from = best.steps().stream()
                    .map(step -> start(step.move().first()))
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
            why = "Changes from " + from + " may save " + money.about(best.savingUsd())
                    + "; they can wait for a better forecast.";
        }
        return new Explanation(
                (repriced ? "The case has changed what the same services cost. " : "") + "Keep the network. " + cost()
                        + " " + why,
                List.of(),
                0.0);
    }

    private Change change(Draft.Step step) {
        Move move = step.move();
        Map<String, Rotation> planned = step.before().names().get(move.first());
        List<String> services = ChangeSteps.altered(planned, step.namesAfter());
        boolean cancels = move.first() > 0
                && Course.same(move.services(), move.replaced(step.before().course(), move.first() - 1));
        List<String> goOn =
                services.stream().filter(step.namesAfter()::containsKey).toList();
        List<String> steps = cancels && !goOn.isEmpty()
                ? List.of("Leave " + ChangeSteps.listed(goOn) + " unchanged, in place of the change that was planned")
                : new ChangeSteps(situation.ties()).between(planned, step.namesAfter());
        return new Change(
                start(move.first()),
                move.end() < timeline.segments().size() ? start(move.end()) : null,
                steps,
                ChangeReason.of(timeline, costing, step),
                step.savingUsd(),
                step.forced(),
                services);
    }

    private List<String> lines(Proposal proposal) {
        return proposal.changes().stream().map(change -> change.describe(money)).toList();
    }

    /** What keeping costs, and where most of its overflow is. */
    private String cost() {
        Course course = kept.course();
        double overflowTeu = costing.overflowTeu(course);
        Map<String, Double> byService = new TreeMap<>();
        for (int segment = 0; segment < course.size(); segment++) {
            Design design = costing.design(course, segment);
            List<String> names = situation
                    .names()
                    .name(design.rotations(), List.of(kept.names().get(segment)));
            for (int i = 0; i < names.size(); i++) {
                byService.merge(
                        names.get(i),
                        design.days() / 7 * design.services().get(i).overflowTeuPerWeek(),
                        Double::sum);
            }
        }
        String most = byService.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .filter(service -> service.getValue() >= 1)
                .map(service -> "; " + service.getKey() + " leaves most, " + teu(service.getValue()))
                .orElse("");
        List<Design> designs = IntStream.range(0, course.size())
                .mapToObj(segment -> costing.design(course, segment))
                .toList();
        if (timeline.feederCase().hasLanes() && designs.get(0).weeklyProfitUsd() != null) {
            return profit(designs, overflowTeu) + most + ".";
        }
        return "It should cost " + money.about(keepUsd) + " " + horizon()
                + (overflowTeu < 1
                        ? ", with no overflow."
                        : ", of which " + money.about(costing.parts(course).overflowUsd()) + " for " + teu(overflowTeu)
                                + " of overflow" + most + ".");
    }

    /** A design's cost counts the revenue that it loses, so cost and profit add up to the revenue of all the cargo. */
    private String profit(List<Design> designs, double leftTeu) {
        double offeredUsd = designs.stream()
                .mapToDouble(design ->
                        design.totalCostUsd() + Objects.requireNonNull(design.weeklyProfitUsd()) * design.days() / 7)
                .sum();

        return "It should " + (offeredUsd < keepUsd ? "lose " : "earn ") + money.about(Math.abs(offeredUsd - keepUsd))
                + " " + horizon()
                + (leftTeu < 1 ? ", and carry all its cargo" : ", and leave " + teu(leftTeu) + " behind");
    }

    private String horizon() {
        return "over the " + count(timeline.weeks() - timeline.now(), "week") + " to "
                + timeline.date(timeline.weeks()).minusDays(1);
    }

    private LocalDate start(int segment) {
        return timeline.date(timeline.segments().get(segment).first());
    }

    private String percent(double usd) {
        return String.format(Locale.ROOT, "%.1f%%", keepUsd == 0 ? 0 : 100 * usd / Math.abs(keepUsd));
    }

    static String teu(double teu) {
        return String.format(Locale.ROOT, "%,.0f TEU", new BigDecimal(teu).round(THREE_DIGITS));
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
