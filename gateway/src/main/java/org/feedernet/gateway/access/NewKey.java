package org.feedernet.gateway.access;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.feedernet.gateway.callers.Role;
import org.feedernet.http.CaseIds;
import org.feedernet.http.ProblemException;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What an admin asks for.
 *
 * @param cases null for every case
 */
public record NewKey(
        String name,
        Role role,
        @Nullable List<String> cases,
        @Nullable Integer requestsPerSecond,
        @Nullable Instant expiresAt) {
    /** If ignored, a misspelt {@code cases} would make a key for every case. */
    @JsonAnySetter
    void refuse(String field, @Nullable Object value) {
        throw ProblemException.badRequest("There is no field \"" + field
                + "\"; the fields are name, role, cases, requestsPerSecond and expiresAt.");
    }

    void check() {
        List<InputError> errors = new ArrayList<>();
        if (name == null
                || name.isBlank()
                || name.length() > 100
                || name.chars().anyMatch(Character::isISOControl)) {
            errors.add(new InputError(
                    "body", null, "name", "give the key a name of 1 to 100 characters; the audit trail shows it"));
        }
        if (role == null) {
            errors.add(new InputError("body", null, "role", "give a role: viewer, planner, booking or admin"));
        }
        if (cases != null && (cases.isEmpty() || cases.size() > 100)) {
            errors.add(new InputError(
                    "body", null, "cases", "list 1 to 100 cases, or leave the field out for every case"));
        }
        if (requestsPerSecond != null && requestsPerSecond < 1) {
            errors.add(new InputError("body", null, "requestsPerSecond", "must be at least 1"));
        }
        if (expiresAt != null
                && (expiresAt.isBefore(Instant.now()) || expiresAt.isAfter(Instant.parse("9999-01-01T00:00:00Z")))) {
            errors.add(new InputError("body", null, "expiresAt", "must be in the future and before the year 9999"));
        }
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
        if (cases != null) {
            cases.forEach(CaseIds::require);
        }
    }
}
