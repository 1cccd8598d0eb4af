package org.feedernet.files.output;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.feedernet.model.Internal;
import org.feedernet.model.schedule.DatedVoyage;

/** Voyages as an iCalendar file (RFC 5545), with an event for each call. A call keeps its event from version to version. */
@Internal
public final class CalendarFeed {
    public static final String MEDIA_TYPE = "text/calendar; charset=utf-8";

    private static final int MAX_LINE_BYTES = 75;
    private static final DateTimeFormatter UTC =
            DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final StringBuilder text = new StringBuilder();

    private CalendarFeed() {}

    /**
     * @param name of the calendar; it also keeps the events of two cases apart
     * @param version a later one replaces the events of an earlier
     * @param made when the plan was made
     */
    public static String of(String name, List<DatedVoyage> voyages, int version, Instant made) {
        UUID calendar = UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8));
        CalendarFeed feed = new CalendarFeed();
        feed.line("BEGIN:VCALENDAR");
        feed.line("VERSION:2.0");
        feed.line("PRODID:-//feedernet//schedule//EN");
        feed.line("X-WR-CALNAME:" + escape(name));
        for (DatedVoyage voyage : voyages) {
            List<DatedVoyage.Stay> stays = voyage.stays();
            for (int i = 0; i < stays.size(); i++) {
                DatedVoyage.Stay stay = stays.get(i);
                feed.line("BEGIN:VEVENT");
                feed.line("UID:" + voyage.code() + "-" + voyage.number() + "-" + (i + 1) + "@" + calendar);
                feed.line("SEQUENCE:" + version);
                feed.line("DTSTAMP:" + UTC.format(made));
                feed.line("DTSTART:" + UTC.format(stay.arrival()));
                if (stay.departure().isAfter(stay.arrival())) {
                    feed.line("DTEND:" + UTC.format(stay.departure()));
                }
                feed.line("SUMMARY:" + escape(stay.terminal() + ": " + voyage.serviceName() + " " + voyage.number()));
                feed.line("LOCATION:" + escape(stay.terminal()));
                feed.line("DESCRIPTION:"
                        + escape(voyage.ship().name()
                                + (voyage.ship().imo() == null
                                        ? ""
                                        : ", IMO " + voyage.ship().imo())));
                feed.line("TRANSP:TRANSPARENT");
                feed.line("END:VEVENT");
            }
        }
        feed.line("END:VCALENDAR");
        return feed.text.toString();
    }

    private static String escape(String value) {
        return value.replaceAll("[\\\\;,]", "\\\\$0").replaceAll("\\R", "\\\\n").replaceAll("\\p{Cntrl}", " ");
    }

    /** A long line goes on after a space, and is never cut inside a letter. */
    private void line(String content) {
        int bytes = 0;
        for (int letter : content.codePoints().toArray()) {
            int size = letter < 0x80 ? 1 : Character.toString(letter).getBytes(StandardCharsets.UTF_8).length;
            if (bytes + size > MAX_LINE_BYTES) {
                text.append("\r\n ");
                bytes = 1;
            }
            text.appendCodePoint(letter);
            bytes += size;
        }
        text.append("\r\n");
    }
}
