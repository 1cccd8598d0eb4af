package org.feedernet.solver.season;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.plan.Explanation;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.SolveOptions;
import org.jspecify.annotations.Nullable;

/** Decides whether new demand, or a changed case, is worth a new plan, and says why in plain words. */
public final class Replanner {
    private static final double CENT = 0.01;

    private Replanner() {}

    /**
     * A new plan is needed where none is in force, where the one in force no longer covers the horizon, carries the
     * design demand or keeps the rules, or where the best plan saves {@code min_saving_percent} of its cost.
     *
     * @throws InfeasibleException if a new plan is needed and some period has no design
     * @throws CancellationException once the options are cancelled
     */
    public static Replan replan(PlanRequest request, SolveOptions options) {
        return replan(request, options, new DesignCache());
    }

    /** As {@link #replan(PlanRequest, SolveOptions)}; with a cache that is kept, a period that has not changed costs no solve. */
    public static Replan replan(PlanRequest request, SolveOptions options, DesignCache cache) {
        Horizon horizon = new Horizon(request);
        if (request.inForce() == null) {
            Plan first = PlanAssembly.of(horizon, SeasonPlanner.draft(horizon, cache, options));
            return new Replan(
                    first,
                    true,
                    new Explanation("There is no network in force yet.", PlanChanges.of(horizon, first), null),
                    false);
        }
        KeptNetwork kept = new KeptNetwork(horizon);
        List<String> reasons = new ArrayList<>(kept.objections());
        if (!kept.failures().isEmpty()) {
            reasons.add(misfit(kept));
        }
        if (reasons.isEmpty()) {
            return forSavingAlone(horizon, kept, cache, options);
        }
        SeasonPlanner.Drafted best = SeasonPlanner.draft(horizon, cache, options);
        return propose(horizon, best, String.join(" ", reasons), saving(kept, best));
    }

    private static Replan forSavingAlone(Horizon horizon, KeptNetwork kept, DesignCache cache, SolveOptions options) {
        Plan keeping = PlanAssembly.of(horizon, new SeasonPlanner.Drafted(kept.drafts(), List.of()));
        if (kept.drafts().stream().allMatch(Draft::frozen)) {
            return keep(
                    kept,
                    keeping,
                    kept.drafts().isEmpty()
                            ? "Every period has ended."
                            : "The network in force still fits, and all that is left of it is under way or inside freeze_weeks.");
        }
        SeasonPlanner.Drafted best;
        try {
            best = SeasonPlanner.draft(horizon, cache, options);
        } catch (InfeasibleException noOther) {
            return keep(kept, keeping, "The network in force still fits, and no other was found.");
        }
        double savingUsd = Draft.totalUsd(kept.drafts()) - Draft.totalUsd(best.drafts());
        if (savingUsd <= CENT) {
            return keep(kept, keeping, "The network in force still fits, and no cheaper one was found.");
        }
        double percent = 100 * savingUsd / Math.abs(keeping.totalCostUsd());
        double least = horizon.get(Settings.MIN_SAVING_PERCENT);
        String amount = String.format(Locale.ROOT, "%,.0f USD (%.2f%%)", savingUsd, percent);
        return percent >= least
                ? propose(
                        horizon,
                        best,
                        "The network in force still fits, but this plan saves " + amount + " against keeping it.",
                        savingUsd)
                : keep(
                        kept,
                        keeping,
                        "The network in force still fits. The best plan would save " + amount
                                + ", less than min_saving_percent (" + least + ").");
    }

    private static String misfit(KeptNetwork kept) {
        int others = kept.failures().size() - 1;
        double leftBehindTeu = kept.leftBehindTeu();
        return "The network in force no longer fits: " + kept.failures().get(0) + "."
                + (others == 0
                        ? ""
                        : " It also fails in " + others + (others == 1 ? " later period." : " later periods."))
                + (leftBehindTeu < 1
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                " Keeping it would leave %,.0f TEU of the forecast behind.",
                                leftBehindTeu));
    }

    /** Over the weeks ahead that both plans cover; null where the network in force cannot sail them. */
    private static @Nullable Double saving(KeptNetwork kept, SeasonPlanner.Drafted best) {
        if (kept.drafts().isEmpty() || !kept.failures().isEmpty()) {
            return null;
        }
        int end = kept.drafts().get(kept.drafts().size() - 1).span().end();
        List<Draft> same = best.drafts().stream()
                .filter(draft -> draft.span().end() <= end)
                .toList();
        return same.stream().anyMatch(draft -> draft.span().end() == end)
                ? Draft.totalUsd(kept.drafts()) - Draft.totalUsd(same)
                : null;
    }

    private static Replan propose(
            Horizon horizon, SeasonPlanner.Drafted best, String reason, @Nullable Double savingUsd) {
        Plan plan = PlanAssembly.of(horizon, best);
        return new Replan(plan, true, new Explanation(reason, PlanChanges.of(horizon, plan), savingUsd), false);
    }

    private static Replan keep(KeptNetwork kept, Plan keeping, String reason) {
        String prices = String.format(
                Locale.ROOT,
                "The case has changed: the same network and cargo now cost %,.0f USD %s. ",
                Math.abs(kept.repricedUsd()),
                kept.repricedUsd() < 0 ? "less" : "more");
        return new Replan(
                keeping,
                false,
                new Explanation((kept.repriced() ? prices : "") + reason, List.of(), 0.0),
                kept.repriced());
    }
}
