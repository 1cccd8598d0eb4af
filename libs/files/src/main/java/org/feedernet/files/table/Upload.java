package org.feedernet.files.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.feedernet.model.Api;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.Spelling;
import org.jspecify.annotations.Nullable;

/** A user's file, folder or request body. Its content, not its name or media type, says what it is. */
@Api
public final class Upload {
    private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?([a-z0-9][\\w-]*)");
    private static final Pattern TABLE_FILE = Pattern.compile("(?i)[^.~].*\\.(csv|tsv|tab|txt|xlsx|xlsm|xls|ods)");
    private static final Pattern JSON_START =
            Pattern.compile("(?:\\s++|//.*+|/\\*.*\\*/){0,50}+(\\{|\\[\\s*[\\[{\\]]|\\[\\s*$)");

    private final String name;
    private final byte[] bytes;
    private final @Nullable Charset charset;
    private final @Nullable Path folder;

    private Upload(String name, byte[] bytes, @Nullable Charset charset, @Nullable Path folder) {
        if (bytes.length > Limits.MAX_BYTES) {
            throw Limits.exceeded(name, Limits.MAX_BYTES >> 20, "MB");
        }
        this.name = name;
        this.bytes = bytes;
        this.charset = charset;
        this.folder = folder;
    }

    public static Upload of(Path path) {
        String name = String.valueOf(Objects.requireNonNullElse(path.getFileName(), path));
        if (Files.isDirectory(path)) {
            return new Upload(path.toString(), new byte[0], null, path);
        }
        try (InputStream in = Files.newInputStream(path)) {
            return named(name, in.readNBytes(Limits.MAX_BYTES + 1));
        } catch (IOException failure) {
            throw unreadable(path, failure);
        }
    }

    /** A request body; of the media type only a charset matters. */
    public static Upload of(byte[] bytes, @Nullable String mediaType) {
        Matcher declared = CHARSET.matcher(Objects.requireNonNullElse(mediaType, ""));
        Charset charset =
                declared.find() && Charset.isSupported(declared.group(1)) ? Charset.forName(declared.group(1)) : null;
        // HTTP clients declare Latin-1 by default, whatever they send.
        return new Upload("upload", bytes, StandardCharsets.ISO_8859_1.equals(charset) ? null : charset, null);
    }

    public static Upload named(String name, byte[] bytes) {
        return new Upload(name, bytes, null, null);
    }

    public String name() {
        return name;
    }

    /** The content as text, in whichever encoding it was saved. */
    public String text(Reading reading) {
        if (folder != null) {
            throw refusal(name, null, "this is a folder; name a file in it");
        }
        return Decoding.decode(name, bytes, charset, reading);
    }

    /** Every table in it: the files of a folder or zip, the sheets of a workbook, the arrays of JSON, or the one of a CSV file. */
    public List<Sheet> sheets(Reading reading) {
        return sheets(reading, title -> true);
    }

    /** The same, but the files and worksheets whose title is not wanted are left unread, and so have no lines. */
    public List<Sheet> sheets(Reading reading, Predicate<String> wanted) {
        if (folder != null) {
            return sheetsOf(filesOf(folder, wanted), reading, wanted);
        }
        if (Archive.isZip(bytes) && !Archive.isWorkbook(name, bytes)) {
            List<Upload> files = new ArrayList<>();
            Archive.files(
                    name,
                    bytes,
                    file -> TABLE_FILE.matcher(file).matches(),
                    (file, content) -> files.add(named(file, content)));
            return sheetsOf(files, reading, wanted);
        }
        return ownSheets(reading, wanted);
    }

    private List<Sheet> ownSheets(Reading reading, Predicate<String> wanted) {
        if (Archive.isZip(bytes)) {
            return Workbooks.sheets(name, bytes, reading, wanted);
        }
        if (bytes.length > 1 && bytes[0] == (byte) 0xd0 && bytes[1] == (byte) 0xcf) {
            throw refusal(
                    name,
                    null,
                    "this is an Excel 97-2003 or password-protected workbook; save it as .xlsx without a password, or as CSV");
        }
        String text = text(reading);
        if (text.startsWith("```")) {
            text = text.replaceAll("(?m)^```.*", "");
        }
        return JSON_START.matcher(text).lookingAt()
                ? JsonTables.sheets(name, text, reading)
                : List.of(Delimited.sheet(name, title(name), text, reading));
    }

    private static List<Sheet> sheetsOf(List<Upload> files, Reading reading, Predicate<String> wanted) {
        Decoding.prepare(
                files.stream()
                        .map(file -> file.bytes)
                        .filter(content -> !Archive.isZip(content))
                        .toList(),
                reading);
        List<Sheet> sheets = new ArrayList<>();
        for (Upload file : files) {
            String title = title(file.name);
            if (!wanted.test(title)) {
                sheets.add(new Sheet(file.name, title, Sheet.UNSEPARATED, false, List.of()));
                continue;
            }
            try {
                List<Sheet> own = file.ownSheets(reading, any -> true);
                Sheet first = own.stream()
                        .filter(sheet -> Spelling.fold(sheet.title()).equals(Spelling.fold(title)))
                        .findFirst()
                        .or(() -> own.stream()
                                .filter(sheet -> !sheet.lines().isEmpty())
                                .findFirst())
                        .orElse(new Sheet(file.name, title, Sheet.UNSEPARATED, false, List.of()));
                sheets.add(new Sheet(file.name, title, first.separator(), first.from1904(), first.lines()));
            } catch (InvalidInputException unreadable) {
                unreadable
                        .errors()
                        .forEach(error -> reading.fail(file.name, error.row(), error.column(), error.message()));
            }
        }
        reading.finish();
        return sheets;
    }

    private static List<Upload> filesOf(Path folder, Predicate<String> wanted) {
        try (Stream<Path> listing = Files.list(folder)) {
            return listing.filter(file -> TABLE_FILE
                                    .matcher(String.valueOf(file.getFileName()))
                                    .matches()
                            && !Files.isDirectory(file))
                    .sorted()
                    .map(file -> wanted.test(title(String.valueOf(file.getFileName())))
                            ? of(file)
                            : named(String.valueOf(file.getFileName()), new byte[0]))
                    .toList();
        } catch (IOException failure) {
            throw unreadable(folder, failure);
        }
    }

    private static String title(String fileName) {
        return fileName.substring(fileName.lastIndexOf('/') + 1)
                .replaceFirst("(?i)(\\.(csv|tsv|tab|txt|xlsx|xlsm|xls|ods))+$", "");
    }

    private static InvalidInputException unreadable(Path path, IOException failure) {
        String cause = failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
        return refusal(
                path.toString(),
                null,
                failure instanceof NoSuchFileException
                        ? "there is no such file or folder"
                        : "this cannot be read: " + cause);
    }

    static InvalidInputException refusal(String name, @Nullable Integer row, String message) {
        return new InvalidInputException(List.of(new InputError(name, row, null, message)));
    }
}
