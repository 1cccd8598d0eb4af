package org.feedernet.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class PageRequestTest {
    private final PageRequest request = new PageRequest();

    @Test
    void theCursorLeadsOnFromTheLastItem() {
        request.limit = "2";
        Page<Integer> first = request.page(List.of(4, 7, 9), number -> number);
        request.cursor = first.nextCursor();
        assertThat(first.items()).containsExactly(4, 7);
        assertThat(request.afterNumber()).isEqualTo(7);
        assertThat(request.page(List.of(9, 11), number -> number).nextCursor()).isNull();
    }

    @Test
    void aForeignCursorOrAZeroLimitIsRefused() {
        request.limit = "0";
        request.cursor = "page two";
        assertThatThrownBy(request::size).hasMessageContaining("limit");
        assertThatThrownBy(request::afterNumber).hasMessageContaining("cursor");
    }
}
