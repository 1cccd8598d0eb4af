package org.feedernet.files.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.feedernet.files.table.Upload;
import org.feedernet.model.InputError;
import org.feedernet.model.Internal;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.TooLargeException;
import org.feedernet.model.cases.Case;
import org.feedernet.sea.SeaRouter;

/** A case whose files are no longer at hand. */
@Internal
public final class StoredCase {
    private StoredCase() {}

    /** What looks wrong in it, by the sheets and rows of the workbook that it is written out as. */
    public static List<String> warnings(Case feederCase) {
        List<String> warnings = new ArrayList<>();
        try {
            CaseReader.read(
                    Upload.named(
                            "case.xlsx", CaseWriter.export(feederCase, "xlsx").bytes()),
                    Map.of(),
                    warnings::add);
            warnings.addAll(SeaRouter.warnings(feederCase));
        } catch (InvalidInputException refusal) {
            // An earlier release may have stored what this one would refuse.
            refusal.errors().stream().map(InputError::toString).forEach(warnings::add);
        } catch (TooLargeException tooLarge) {
            warnings.add("the case is not checked, as " + tooLarge.getMessage());
        }
        return List.copyOf(warnings);
    }
}
