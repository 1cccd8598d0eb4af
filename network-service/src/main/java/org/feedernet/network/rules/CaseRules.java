package org.feedernet.network.rules;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Map;
import org.feedernet.model.cases.Case;
import org.feedernet.model.settings.ClockMode;
import org.feedernet.model.settings.Settings;
import org.feedernet.network.cases.Timeline;

/** What a revision, a move of the clock and archiving do. */
public final class CaseRules {
    private CaseRules() {}

    /**
     * Adds a revision. Moving the planning date issues charters and cannot be undone, so while a version is in force a
     * revision does that only if asked to.
     *
     * @param realDate today's date in the world, which a live case follows
     */
    public static CaseBook revised(CaseBook book, Case given, LocalDate realDate, boolean mayMoveDate) {
        book.refuseIfArchived();
        boolean first = book.state().caseRevision() == 0;
        LocalDate startBefore = first
                ? realDate.with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY))
                : book.feederCase().get(Settings.SEASON_START);
        Case feederCase = given.find(Settings.SEASON_START).isPresent()
                ? given
                : given.withSettings(Map.of(Settings.SEASON_START.key(), startBefore.toString()));
        LocalDate start = feederCase.get(Settings.SEASON_START);
        LocalDate earliest = isLive(feederCase) ? realDate : start;
        // Until a version takes force, a date that nobody has set by hand follows the settings back too.
        boolean free = first
                || (book.inForce().isEmpty()
                        && (isLive(book.feederCase()) || book.today().equals(startBefore)));
        LocalDate date = free || earliest.isAfter(book.today()) ? earliest : book.today();
        if (book.inForce().isPresent() && !mayMoveDate) {
            refuseJump(book, feederCase, date);
        }
        return on(book.with(feederCase), book.timeline().revised(feederCase, date));
    }

    /** The first revision of a copy, on the original's planning date. */
    public static CaseBook copied(CaseBook book, CaseBook original) {
        if (book.state().caseRevision() > 0) {
            throw new Refusal("There is a case " + book.id() + " already. Give the copy another id.");
        }
        return book.with(original.feederCase()).with(book.timeline().revised(original.feederCase(), original.today()));
    }

    /** Moves a replay's planning date, and issues the decisions that fall due. */
    public static CaseBook replayedTo(CaseBook book, LocalDate date) {
        book.refuseIfArchived();
        if (isLive(book.feederCase())) {
            throw new Refusal("Case " + book.id() + " follows today's date. Set clock to replay to move it yourself.");
        }
        if (date.isBefore(book.today())) {
            throw new Refusal("The planning date is " + book.today() + ", and it only moves forward.");
        }
        return movedTo(book, date);
    }

    /** Brings a live case up to today's date; any other stays as it is. */
    public static CaseBook followed(CaseBook book, LocalDate realDate) {
        return isLive(book.feederCase()) && !book.state().archived() ? movedTo(book, realDate) : book;
    }

    /** Has the optimizer answer again, although nothing has changed. */
    public static CaseBook replanned(CaseBook book) {
        book.refuseIfArchived();
        return book.with(book.timeline().restated());
    }

    /** An archived case is not planned, its clock stands still and it issues nothing. */
    public static CaseBook archived(CaseBook book, boolean archived) {
        return book.with(book.timeline().archived(archived));
    }

    private static void refuseJump(CaseBook book, Case feederCase, LocalDate date) {
        LocalDate start = feederCase.get(Settings.SEASON_START);
        String remedy = " If that is meant, send it again with ?movePlanningDate=true.";
        if (date.isAfter(book.today()) && !(isLive(book.feederCase()) && isLive(feederCase))) {
            throw new Refusal("This revision would move the planning date from " + book.today() + " to " + date
                    + " for good, and issue every charter decision up to then, because "
                    + (isLive(feederCase)
                            ? "its clock is live; a replay needs the setting clock = replay."
                            : "its season_start is " + start + ".")
                    + remedy);
        }
        if (start.isAfter(date)
                && start.isAfter(book.feederCase().get(Settings.SEASON_START))
                && !book.state().horizonStart().isAfter(book.today())) {
            throw new Refusal("This revision would leave the weeks from " + date + " to " + start
                    + " without a network, because its season_start is " + start + "." + remedy);
        }
    }

    private static CaseBook movedTo(CaseBook book, LocalDate date) {
        return date.isAfter(book.today()) ? on(book, book.timeline().movedTo(date, book.feederCase())) : book;
    }

    private static CaseBook on(CaseBook book, Timeline timeline) {
        return VersionRules.reviewed(
                book.with(timeline).with(book.ledger().issuedBy(timeline.state().planningDate())));
    }

    private static boolean isLive(Case feederCase) {
        return feederCase.get(Settings.CLOCK) == ClockMode.LIVE;
    }
}
