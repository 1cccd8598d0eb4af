package org.feedernet.optimizer.studies;

import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.sea.SeaRouter;
import org.feedernet.solver.season.DesignCache;
import org.feedernet.solver.study.Study;
import org.jspecify.annotations.Nullable;

/** The case that a study varies, and for plans one season of its forecast. */
record StudySnapshot(Case feederCase, @Nullable DemandOutlook outlook) {
    Study study(DesignCache designs) {
        DemandOutlook demand = outlook;
        return demand == null
                ? Study.ofDesigns(feederCase, SeaRouter::complete, designs)
                : Study.ofPlans(feederCase, SeaRouter::complete, varied -> demand, designs);
    }
}
