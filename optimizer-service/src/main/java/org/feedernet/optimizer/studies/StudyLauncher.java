package org.feedernet.optimizer.studies;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.http.ProblemException;
import org.feedernet.messaging.events.WeeklyDemandPublished;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.settings.Setting;
import org.feedernet.model.settings.Settings;
import org.feedernet.optimizer.inputs.CaseInputs;
import org.feedernet.optimizer.inputs.GivenSettings;
import org.feedernet.optimizer.inputs.Inputs;
import org.feedernet.solver.season.DesignCache;
import org.feedernet.solver.study.Study;
import org.feedernet.solver.study.StudyRun;

/** Checks a study against a case, whole, before any run of it starts. */
@ApplicationScoped
class StudyLauncher {
    /** These would need another forecast, and only the forecast service has the actuals to make one from. */
    private static final Set<Setting<?>> SHAPE_THE_FORECAST =
            Set.of(Settings.FORECAST_MODEL, Settings.SEASON_START, Settings.SEASON_DAYS);

    private static final Duration FORECAST_PATIENCE = Duration.ofSeconds(20);

    private final Inputs inputs;
    private final Studies studies;

    StudyLauncher(Inputs inputs, Studies studies) {
        this.inputs = inputs;
        this.studies = studies;
    }

    StudyReport launch(String caseId, StudyRequest request, String planner) {
        CaseInputs current = inputs.requireOpen(caseId);
        Map<String, List<String>> vary = Objects.requireNonNullElse(request.vary(), Map.of());
        Map<String, String> settings = GivenSettings.of(request.settings(), request.timeLimitSeconds());
        List<String> named = Stream.concat(vary.keySet().stream(), settings.keySet().stream())
                .toList();
        boolean plans = Objects.requireNonNullElse(
                request.plans(),
                Study.needsPlans(named) || current.feederCase().series().isEmpty());
        Optional<WeeklyDemandPublished> forecast = Optional.empty();
        if (plans) {
            named.stream()
                    .map(Settings::named)
                    .filter(SHAPE_THE_FORECAST::contains)
                    .findFirst()
                    .ifPresent(setting -> {
                        throw new InvalidInputException(
                                "a study of a stored case plans for its current forecast, so it cannot change "
                                        + setting.key() + "; use the feedernet study command");
                    });
            current = inputs.await(caseId, next -> next.forecast().isPresent(), FORECAST_PATIENCE)
                    .orElseThrow(() -> ProblemException.conflict(
                            "Case " + caseId + " has no forecast yet. Try again once it has."));
            forecast = current.forecast();
        }
        Case feederCase = current.feederCase().withSettings(settings);
        StudySnapshot snapshot = new StudySnapshot(
                feederCase,
                forecast.map(published -> firstWeeks(published.outlook(), feederCase.seasonWeeks()))
                        .orElse(null));
        List<StudyRun> runs = snapshot.study(new DesignCache()).expand(vary);
        return studies.start(
                caseId,
                new StudyBrief(
                        vary,
                        settings,
                        plans,
                        current.revision(),
                        forecast.map(WeeklyDemandPublished::forecastNumber).orElse(null)),
                snapshot,
                runs,
                planner);
    }

    private static DemandOutlook firstWeeks(DemandOutlook outlook, int weeks) {
        WeeklyDemand expected = outlook.expected();
        return new DemandOutlook(
                        WeeklyDemand.of(
                                expected.firstWeek(),
                                IntStream.range(0, weeks)
                                        .mapToObj(expected::week)
                                        .toList()),
                        outlook.uncertainty())
                .withWarnings(outlook.warnings())
                .withBookedMixes(outlook.bookedMixes());
    }
}
