package org.feedernet.forecast.api;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.LaneIndex;
import org.feedernet.model.demand.Adjustment;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** An adjustment as a client writes it. A figure that is left out is 0. */
public record AdjustmentRequest(
        @Schema(description = "In a case with a hub") @Nullable
        String terminal,

        @Schema(required = true, description = "A day of the first week, as 2027-04-05, or an ISO week, as 2027-W14")
        @Nullable
        String from,

        @Schema(description = "The same for the last week; it lasts unless given") @Nullable
        String until,

        @Schema(description = "Added to each week; negative for cargo that is lost")
        double importTeu,

        double exportTeu,

        @Schema(description = "Applied before the TEU; -100 for all cargo")
        double importPercent,

        double exportPercent,
        @Nullable String note,

        @Schema(description = "In a case with lanes")
        @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
        @Nullable
        List<String> origin,

        @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY) @Nullable
        List<String> destination,

        @Schema(description = "Added to each week of the lane")
        double teu,

        @Schema(description = "Of the lane's cargo, applied before the TEU")
        double percent) {
    private static final int LONGEST_NOTE = 2000;

    Adjustment in(Case feederCase) {
        boolean lane = feederCase.hasLanes();
        String name = lane ? laneKey(feederCase) : terminalName(feederCase);
        String text = Objects.requireNonNullElse(note, "").strip();
        if (text.length() > LONGEST_NOTE) {
            throw new InvalidInputException("note is longer than " + LONGEST_NOTE + " characters");
        }
        LocalDate last = until == null || until.isBlank() ? null : day("until", until);
        return new Adjustment(
                name,
                day("from", Objects.requireNonNullElse(from, "")),
                last,
                lane ? teu : importTeu,
                exportTeu,
                lane ? percent : importPercent,
                exportPercent,
                text);
    }

    private String terminalName(Case feederCase) {
        String name = SeriesChoice.of(feederCase, terminal, joined(origin), joined(destination))
                .only();
        if (name == null) {
            throw new InvalidInputException("terminal is needed: the one whose cargo changes");
        }
        if (feederCase.find(Settings.HUB).filter(name::equals).isPresent()) {
            throw new InvalidInputException(name + " is the hub; adjust the terminal at the other end of the cargo");
        }
        return name;
    }

    private String laneKey(Case feederCase) {
        if (joined(origin).isBlank() || joined(destination).isBlank()) {
            throw new InvalidInputException("origin and destination are needed: those of the lane whose cargo changes");
        }
        if ((teu == 0 && percent == 0) || exportTeu != 0 || exportPercent != 0) {
            throw new InvalidInputException(
                    "a lane goes one way: give teu or percent, and adjust the lane back by itself");
        }
        return new LaneIndex(feederCase.lanes())
                .require(joined(origin), joined(destination))
                .key();
    }

    private static String joined(@Nullable List<String> end) {
        return end == null ? "" : String.join("+", end);
    }

    /** An ISO week is its Monday. */
    private static LocalDate day(String field, String given) {
        String text = given.strip();
        try {
            return text.matches("\\d{4}-W\\d{2}")
                    ? LocalDate.parse(text + "-1", DateTimeFormatter.ISO_WEEK_DATE)
                    : LocalDate.parse(text.length() == 10 ? text : "");
        } catch (DateTimeException malformed) {
            throw new InvalidInputException(
                    field + " must be a date such as 2027-04-05, or a week that its year has, such as 2027-W14");
        }
    }
}
