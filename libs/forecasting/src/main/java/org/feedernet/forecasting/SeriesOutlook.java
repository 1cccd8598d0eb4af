package org.feedernet.forecasting;

import java.time.LocalDate;
import java.util.List;
import org.feedernet.forecasting.series.Accuracy;
import org.feedernet.forecasting.series.Mark;

/** One direction at one terminal, week by week. */
interface SeriesOutlook {
    double teu(LocalDate weekStart);

    /** The standard deviation of the logarithm of the week's level. */
    double spread(LocalDate weekStart);

    /** The standard deviation of a week about its level, as a part of it. */
    double noise();

    Accuracy accuracy();

    List<Mark> marks();
}
