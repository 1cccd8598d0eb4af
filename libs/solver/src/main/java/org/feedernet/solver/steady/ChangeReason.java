package org.feedernet.solver.steady;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.feedernet.model.cases.Money;
import org.feedernet.model.design.Costs;
import org.feedernet.model.design.LimitUse;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;
import org.feedernet.model.load.LoadLimit;

/** Says why a change pays, by the part of the cost that falls most, and what it gives up for that. */
final class ChangeReason {
    /** A load below this part of the ship is worth a mention. */
    private static final double LIGHT_LOAD = 0.75;

    /** A service that leaves cargo with less than this on board, and no slack in its cycle, lacks hours and not slots. */
    private static final double FULL_LOAD = 0.85;

    private static final double NO_SLACK_HOURS = 1;

    private final Costing costing;
    private final Draft.Step step;
    private final Money money;
    private final int weeks;
    private final Map<String, Service> replaced = new LinkedHashMap<>();
    private final List<Service> added;
    private final double overflowFallTeu;

    private final boolean lanes;

    private ChangeReason(Timeline timeline, Costing costing, Draft.Step step) {
        this.costing = costing;
        this.step = step;
        money = Money.of(timeline.feederCase());
        Move move = step.move();
        weeks = timeline.span(move.first(), move.end()).count();
        Map<String, Rotation> before = step.before().names().get(move.first());
        List<Service> sailed =
                costing.design(step.before().course(), move.first()).services();
        List<String> altered = ChangeSteps.altered(before, step.namesAfter());
        altered.forEach(name -> sailed.stream()
                .filter(service -> service.rotation().equals(before.get(name)))
                .findFirst()
                .ifPresent(service -> replaced.put(name, service)));
        added = costing.design(step.after(), move.first()).services().stream()
                .filter(service -> altered.stream()
                        .anyMatch(name ->
                                service.rotation().equals(step.namesAfter().get(name))))
                .toList();
        overflowFallTeu = (costing.overflowTeu(step.before().course()) - costing.overflowTeu(step.after())) / weeks;
        lanes = timeline.feederCase().hasLanes();
    }

    static String of(Timeline timeline, Costing costing, Draft.Step step) {
        ChangeReason reason = new ChangeReason(timeline, costing, step);
        return step.forced() ? reason.limit() : reason.saving();
    }

    private String limit() {
        List<String> causes = costing.causes(step.before().course(), step.move().first());
        List<String> mended = new ArrayList<>(causes);
        mended.removeAll(costing.causes(step.after(), step.move().first()));
        return "It cannot sail on as it is: " + (mended.isEmpty() ? causes : mended).get(0) + ".";
    }

    private String saving() {
        Costs fall = costing.parts(step.before().course())
                .plus(costing.parts(step.after()).times(-1))
                .times(1.0 / weeks);
        Map<String, Double> parts = new LinkedHashMap<>();
        parts.put("ships", fall.operatingUsd() + fall.capitalUsd());
        parts.put("fuel", fall.fuelAndEmissionsUsd());
        parts.put("port calls and canals", fall.portCallsUsd() + fall.passageFeesUsd() + fall.handlingUsd());
        parts.put("declined cargo", fall.penaltyUsd() + fall.lostRevenueUsd());
        double sailingUsd =
                parts.values().stream().mapToDouble(Double::doubleValue).sum();
        if (fall.overflowUsd() > Math.max(0, sailingUsd)) {
            String where = replaced.entrySet().stream()
                    .max(Comparator.comparingDouble(
                            service -> service.getValue().overflowTeuPerWeek()))
                    .filter(service -> service.getValue().overflowTeuPerWeek() >= 1)
                    .map(service -> service.getKey() + " is short of "
                            + (service.getValue().idleHours() < NO_SLACK_HOURS
                                            && fullness(service.getValue()) < FULL_LOAD
                                    ? "time to handle its cargo. "
                                    : lacking(service.getValue()) + ". "))
                    .orElse("");
            return where + "This carries about " + Wording.teu(overflowFallTeu) + " more a week"
                    + (lanes ? ", worth " + money.about(fall.overflowUsd()) : "")
                    + (sailingUsd < 0
                            ? ", for " + money.about(-sailingUsd) + " a week more in sailing costs."
                            : " at no higher sailing cost.");
        }
        if (sailingUsd <= 0) {
            return step.savingUsd() < 0
                    ? "It makes sailing no cheaper."
                    : "It spares a change that would not earn its cost.";
        }
        Map.Entry<String, Double> most = Collections.max(parts.entrySet(), Map.Entry.comparingByValue());
        return lightLoad() + "This " + gain() + " " + money.about(sailingUsd) + " a week less, most of it in "
                + most.getKey()
                + (overflowFallTeu <= -1
                        ? ", and leaves about " + Wording.teu(-overflowFallTeu) + " more a week"
                                + (lanes ? " behind." : " as overflow.")
                        : ".");
    }

    private String lightLoad() {
        return replaced.entrySet().stream()
                .min(Comparator.comparingDouble(service -> fullness(service.getValue())))
                .filter(service -> fullness(service.getValue()) < LIGHT_LOAD)
                .map(service -> service.getKey() + " would sail only " + Math.round(100 * fullness(service.getValue()))
                        + "% full. ")
                .orElse("");
    }

    private String gain() {
        int ships = replaced.values().stream().mapToInt(Service::ships).sum()
                - added.stream().mapToInt(Service::ships).sum();
        long miles = Math.round(
                replaced.values().stream().mapToDouble(Service::nauticalMiles).sum()
                        - added.stream().mapToDouble(Service::nauticalMiles).sum());
        if (ships > 0) {
            return "needs " + Wording.count(ships, "ship") + " fewer and costs";
        }
        if (miles > 0) {
            return String.format(Locale.ROOT, "sails %,d miles fewer a round and costs", miles);
        }
        return "costs";
    }

    /** In the load limit that it comes nearest to. */
    private static double fullness(Service service) {
        return service.limits().stream()
                .mapToDouble(LimitUse::utilisation)
                .max()
                .orElse(service.utilisation());
    }

    private static String lacking(Service service) {
        String limit = service.bindingLimit();
        return limit == null || limit.equals(LoadLimit.SLOTS.label()) ? "room" : limit;
    }
}
