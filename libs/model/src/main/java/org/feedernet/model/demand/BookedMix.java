package org.feedernet.model.demand;

import org.jspecify.annotations.Nullable;

/**
 * What the coming bookings say of a terminal's imports or exports beyond their TEU. A figure is null where too few of them give
 * it.
 *
 * @param terminal or a lane's key, whose cargo counts as imports
 * @param tonsPerTeu of the laden boxes, with their tare
 * @param reeferShare of the laden TEU
 * @param emptyShare of all the TEU
 */
public record BookedMix(
        String terminal,
        boolean export,
        @Nullable Double tonsPerTeu,
        @Nullable Double reeferShare,
        @Nullable Double emptyShare) {}
