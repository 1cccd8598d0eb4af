package org.feedernet.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ReleaseGuardTest {
    /** Text of the first baseline ~ what would make this build break it ~ what the guard must then say. */
    private static final String LOSSES = """
            seasonWeeks ()I ~ seasonMonths ()I ~ Case.seasonMonths(): method removed
            route GET /api/v1/me ~ route GET /api/v1/you ~ route GET /api/v1/you is gone
            role viewer ~ role guest ~ route GET /api/v1/events: lost role guest
            parameter against ~ parameter versus ~ diff: lost parameter versus
            topic feedernet.versions ~ topic feedernet.plans ~ lost topic feedernet.plans
            command feedernet route ~ command feedernet sail ~ command feedernet sail is gone
            flag --seed VALUE ~ flag --luck VALUE ~ command feedernet design: lost flag --luck
            VALUE = xlsx ~ VALUE = pdf ~ lost flag --format VALUE = pdf
            requires argument 2 ~ argument 2 ~ command feedernet evaluate: now requires argument 2
            column unlocode (text) ~ column berth (text) ~ case table ports: lost column berth
            headed "lng" ~ headed "east" ~ lost column longitude headed "east"
            requires column capacity_teu ~ column capacity_teu (number) ~ ships: now requires column capacity_teu
            column notice_date ~ column warning_date ~ plan report charters: lost column warning_date
            setting carrier_code ~ setting line_code ~ setting line_code is gone
            default "364" ~ default "365" ~ setting season_days: lost default "365"
            choice automatic ~ choice never ~ setting approval: lost choice never
            feedernet.oidc.issuer ~ feedernet.oidc.realm ~ service settings: lost feedernet.oidc.realm
            V1__gateway.sql with checksum ~ V1__gateway.sql with checksum 1 ~ lost gateway/src/main/resources/db
            nextCursor: text ~ nextPage: text ~ GET /api/v1/keys answer: $.nextPage is gone
            costChangeUsd: number ~ costChangeUsd: text ~ $.costChangeUsd was text, and is number
            (PROPOSED|KEPT| ~ (PROPOSED|KEPT|LOST| ~ $.outcome can no longer be LOST
            causedAt: instant ~ startedAt: instant ~ event feedernet.network-designed.v1: $.startedAt is gone
            """;

    private static ReleaseGuard guard;
    private static Baseline first;

    @BeforeAll
    static void describeThisBuild() throws Exception {
        guard = new ReleaseGuard(Product.load());
        first = Baseline.read(guard.releases().resolve("0.1.0"));
    }

    @Test
    void thisBuildKeepsWhatEveryReleaseOfferedAndOpensWhatItStored() throws IOException {
        assertThat(guard.breaks())
                .as("breaks of a release; see \"The release guard\" in docs/contributing.md")
                .isEmpty();
    }

    @Test
    void eachKindOfLossIsNamed() throws IOException {
        List<String[]> losses = LOSSES.lines().map(line -> line.split(" ~ ")).toList();
        Baseline imagined = first;
        for (String[] loss : losses) {
            imagined = new Baseline(
                    replaced(imagined.classes(), loss[0], loss[1]),
                    replaced(imagined.interfaces(), loss[0], loss[1]),
                    new JsonDocuments(replaced(imagined.json().outline(), loss[0], loss[1])));
        }

        String report = String.join("\n", guard.breaksOf(imagined));

        assertThat(report).contains(losses.stream().map(loss -> loss[2]).toList());
    }

    @Test
    void javaClassBehindADocumentMayBeRenamed() {
        JsonDocuments renamed = new JsonDocuments(replaced(first.json().outline(), "versions.Version", "old.Edition"));

        assertThat(renamed.outline().text()).contains("network.old.Edition");
        assertThat(renamed.lostIn(first.json())).isEmpty();
    }

    private static Outline replaced(Outline outline, String released, String imagined) {
        return Outline.parse(outline.text().replace(released, imagined));
    }
}
