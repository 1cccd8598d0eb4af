package org.feedernet.files.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.feedernet.files.table.Upload;
import org.feedernet.model.InputError;
import org.feedernet.model.Internal;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.plan.Advice;
import org.feedernet.sea.SeaRouter;

/** What would be said of a case if it were stored, each finding with its table, row and column where it has them. */
@Internal
public record Findings(List<InputError> errors, List<InputError> warnings) {
    /** The reader gives a warning as the text of an {@link InputError}. */
    private static final Pattern PLACED =
            Pattern.compile("([\\w.-]+)(?: row (\\d{1,9}))?(?:, column ([^:]+))?: (.*)", Pattern.DOTALL);

    public static Findings of(Upload upload) {
        List<String> warnings = new ArrayList<>();
        List<InputError> errors = List.of();
        try {
            Case feederCase = CaseReader.read(upload, Map.of(), warnings::add);
            Advice.refuseUnpriced(feederCase);
            warnings.addAll(SeaRouter.warnings(feederCase));
        } catch (InvalidInputException refusal) {
            errors = refusal.errors();
        }
        return new Findings(errors, warnings.stream().map(Findings::placed).toList());
    }

    private static InputError placed(String warning) {
        Matcher parts = PLACED.matcher(warning);
        if (!parts.matches()
                || CaseTable.titled(parts.group(1).replaceFirst("\\.\\w+$", "")).isEmpty()) {
            return new InputError(null, null, null, warning);
        }
        String row = parts.group(2);
        return new InputError(
                parts.group(1), row == null ? null : Integer.valueOf(row), parts.group(3), parts.group(4));
    }
}
