package org.feedernet.model.scorecard;

import org.feedernet.model.Internal;
import org.feedernet.model.cases.Case;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.costing.LaneTariffs;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.lanes.SampledLanes;

/** Sails a design of a case through a week with other cargo than it was made for. It needs no solver. */
@Internal
@FunctionalInterface
public interface WeekSailing {
    /** The design's services with that weekly cargo, for that many days. Only its figures count: it gives no reasons. */
    Design sail(Design design, Demand week, double days);

    /** @param feederCase with all its distances */
    static WeekSailing of(Case feederCase) {
        if (feederCase.hasLanes()) {
            LaneTariffs tariffs = new LaneTariffs(feederCase);
            return (design, week, days) ->
                    new SampledLanes(DesignProblem.of(feederCase, week, days), tariffs).sail(design);
        }
        Tariffs tariffs = new Tariffs(feederCase);
        return (design, week, days) -> Evaluator.forFiguresAlone(DesignProblem.of(feederCase, week, days), tariffs)
                .evaluate(design.rotations())
                .design();
    }
}
