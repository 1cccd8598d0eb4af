package org.feedernet.gateway.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.feedernet.gateway.callers.Identity;
import org.feedernet.gateway.callers.Role;
import org.junit.jupiter.api.Test;

class RouteTableTest {
    private final RouteTable table = new RouteTable();

    @Test
    void aPathNamesItsServiceAndCase() {
        Match match =
                table.match("POST", "/api/v1/cases/baltic/versions/3/approve/").orElseThrow();
        assertThat(match.route().service()).isEqualTo("network");
        assertThat(match.caseId()).isEqualTo("baltic");
        assertThat(match.path()).isEqualTo("/api/v1/cases/baltic/versions/3/approve");
    }

    @Test
    void whatIsNotListedHasNoRoute() {
        assertThat(table.match("GET", "/api/v1/admin/dead-letters")).isEmpty();
        assertThat(table.match("PUT", "/api/v1/cases/baltic/network")).isEmpty();
        assertThat(table.methodsAt("/api/v1/cases/baltic/network")).containsExactly("GET");
    }

    @Test
    void onlyTheOpenApiDocumentNeedsNoKey() {
        assertThat(table.routes())
                .filteredOn(Route::isOpen)
                .extracting(Route::template)
                .containsExactly("/api/v1/openapi.json");
    }

    @Test
    void viewersChangeNothingAndBookingSystemsOnlyBookings() {
        assertThat(table.routes()).filteredOn(Route::changesData).allSatisfy(route -> {
            assertThat(route.roles()).doesNotContain(Role.VIEWER);
            assertThat(!route.roles().contains(Role.BOOKING) || route.template().contains("booking"))
                    .as(route.template())
                    .isTrue();
        });
    }

    @Test
    void anAdminOfOneCaseCannotMakeKeys() {
        Identity limited = new Identity("Deniz", Role.ADMIN, List.of("baltic"), 1L, null, null);
        assertThat(table.match("POST", "/api/v1/keys").orElseThrow().refusal(limited))
                .isPresent();
        assertThat(table.match("PUT", "/api/v1/cases/baltic").orElseThrow().refusal(limited))
                .isEmpty();
        assertThat(table.match("PUT", "/api/v1/cases/aegean").orElseThrow().refusal(limited))
                .isPresent();
    }
}
