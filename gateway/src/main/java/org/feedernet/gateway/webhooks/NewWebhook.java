package org.feedernet.gateway.webhooks;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import java.util.HashSet;
import java.util.List;
import org.feedernet.gateway.notifications.Notification;
import org.feedernet.http.CaseIds;
import org.feedernet.http.ProblemException;
import org.jspecify.annotations.Nullable;

/** What an admin asks for; without {@code cases} or {@code types}, all of them. */
public record NewWebhook(
        String url, @Nullable List<String> cases, @Nullable List<String> types) {
    /** If ignored, a misspelt {@code cases} would send news of every case. */
    @JsonAnySetter
    void refuse(String field, @Nullable Object value) {
        throw ProblemException.badRequest("There is no field \"" + field + "\"; the fields are url, cases and types.");
    }

    void check() {
        if (cases != null) {
            if (cases.isEmpty()) {
                throw ProblemException.badRequest("List at least one of cases, or leave the field out for every case.");
            }
            cases.forEach(CaseIds::require);
        }
        if (types != null && (types.isEmpty() || !new HashSet<>(Notification.TYPES).containsAll(types))) {
            throw ProblemException.badRequest("types must list some of " + String.join(", ", Notification.TYPES) + ".");
        }
    }
}
