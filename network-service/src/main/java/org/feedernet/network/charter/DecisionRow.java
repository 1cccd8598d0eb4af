package org.feedernet.network.charter;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.feedernet.files.json.Json;
import org.feedernet.messaging.events.CharterDecisionAnswered;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.network.rules.Entry;
import org.feedernet.network.rules.Reply;
import org.jspecify.annotations.Nullable;

/** A row of the ledger. */
@Entity
@Table(name = "charter_decisions")
public class DecisionRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String caseId;
    int number;
    int version;

    @Enumerated(EnumType.STRING)
    CharterDecision.Status status;

    LocalDate noticeDate;

    String document;
    String corrects;

    @Nullable
    LocalDate issuedOn;

    @Enumerated(EnumType.STRING)
    CharterDecisionAnswered.@Nullable Response response;

    @Nullable
    String respondedBy;

    @Nullable
    Integer repliedUnder;

    int shipsHeld;

    @Nullable
    LocalDate bindsUntil;

    Entry entry() {
        Reply reply = response == null
                ? null
                : new Reply(
                        response,
                        Objects.requireNonNull(respondedBy),
                        Objects.requireNonNull(repliedUnder),
                        shipsHeld,
                        Objects.requireNonNull(bindsUntil));
        return new Entry(
                number,
                version,
                Json.read(document, CharterDecision.class).withStatus(status),
                List.of(Json.read(corrects, Integer[].class)),
                issuedOn,
                reply);
    }

    void set(Entry entry) {
        number = entry.number();
        version = entry.version();
        status = entry.status();
        noticeDate = entry.decision().noticeDate();
        document = Json.write(entry.decision());
        corrects = Json.write(entry.corrects());
        issuedOn = entry.issuedOn();
        Reply reply = entry.reply();
        if (reply != null) {
            response = reply.response();
            respondedBy = reply.by();
            repliedUnder = reply.underVersion();
            shipsHeld = reply.shipsHeld();
            bindsUntil = reply.until();
        }
    }
}
