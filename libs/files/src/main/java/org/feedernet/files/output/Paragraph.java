package org.feedernet.files.output;

import org.feedernet.model.Internal;

/** Text for a terminal, broken between words. */
@Internal
public final class Paragraph {
    private static final int WIDTH = 110;

    private Paragraph() {}

    /** @param indent of the lines after the first */
    public static String of(String lead, String text, int indent) {
        StringBuilder lines = new StringBuilder(lead);
        int start = 0;
        String gap = "";
        for (String word : text.split(" ", -1)) {
            if (!gap.isEmpty() && lines.length() - start + word.length() >= WIDTH) {
                start = lines.append('\n').length();
                gap = " ".repeat(indent);
            }
            lines.append(gap).append(word);
            gap = " ";
        }
        return lines.append('\n').toString();
    }
}
