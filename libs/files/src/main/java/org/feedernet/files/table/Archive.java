package org.feedernet.files.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.TooLargeException;

/** Zip files, unpacked in memory. Sizes are counted while inflating, since the declared ones can lie. */
final class Archive {
    private Archive() {}

    static boolean isZip(byte[] bytes) {
        return bytes.length >= 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < 8 && bytes[3] < 9;
    }

    static boolean isWorkbook(String name, byte[] bytes) {
        if (has(name, bytes, "content.xml") || has(name, bytes, "xl/workbook.bin")) {
            throw Upload.refusal(name, null, "this is an OpenDocument or binary workbook; save it as .xlsx or as CSV");
        }
        return has(name, bytes, "[Content_Types].xml");
    }

    static boolean has(String name, byte[] bytes, String entry) {
        try (ZipFile zip = open(name, bytes)) {
            return zip.getEntry(entry) != null;
        } catch (IOException failure) {
            throw damaged(name);
        }
    }

    /** Hands over the wanted files, at any depth, but not the hidden ones that macOS adds. */
    static void files(String name, byte[] bytes, Predicate<String> wanted, BiConsumer<String, byte[]> receiver) {
        long budget = Limits.MAX_UNZIPPED_BYTES;
        try (ZipFile zip = open(name, bytes)) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                String path = Cell.of(entry.getName().replace('\\', '/')).text();
                if (!entry.isDirectory()
                        && !path.contains("__MACOSX/")
                        && wanted.test(path.substring(path.lastIndexOf('/') + 1))) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        byte[] content = in.readNBytes(Limits.MAX_BYTES + 1);
                        budget -= content.length;
                        if (budget < 0) {
                            throw tooLarge(name);
                        }
                        receiver.accept(path, content);
                    }
                }
            }
        } catch (IOException failure) {
            throw damaged(name);
        }
    }

    /** Inflates a workbook once without keeping it, to refuse one that would exhaust the memory of its parser. */
    static void vetWorkbook(String name, byte[] bytes) {
        long budget = Limits.MAX_UNZIPPED_BYTES;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = open(name, bytes)) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                ReferenceScan scan = new ReferenceScan();
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = in.read(buffer); read > 0; read = in.read(buffer)) {
                        budget -= read;
                        if (budget < 0) {
                            throw tooLarge(name);
                        }
                        if (entry.getName().contains("worksheets/") && scan.findsImpossibleColumn(buffer, read)) {
                            throw damaged(name);
                        }
                    }
                }
            }
        } catch (IOException failure) {
            throw damaged(name);
        }
    }

    static ZipFile open(String name, byte[] bytes) throws IOException {
        ZipFile zip;
        try {
            zip = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                    .get();
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            throw new IOException(malformed);
        }
        if (Collections.list(zip.getEntries()).size() > Limits.MAX_ZIP_ENTRIES) {
            zip.close();
            throw Limits.exceeded(name, Limits.MAX_ZIP_ENTRIES, "files");
        }
        // Other methods need libraries that are not shipped.
        if (Collections.list(zip.getEntries()).stream()
                .anyMatch(entry -> !Set.of(0, 8, 9).contains(entry.getMethod()))) {
            zip.close();
            throw damaged(name);
        }
        return zip;
    }

    private static TooLargeException tooLarge(String name) {
        return Limits.exceeded(name, Limits.MAX_UNZIPPED_BYTES >> 20, "MB once unzipped");
    }

    static InvalidInputException damaged(String name) {
        return Upload.refusal(
                name, null, "this zip or workbook is damaged, cut short or password-protected; save it again");
    }

    /** Looks for a cell reference such as r="ZZZZZZ1", for which the parser would make a row of millions of cells. */
    private static final class ReferenceScan {
        private int recent;
        private int letters = -1;

        boolean findsImpossibleColumn(byte[] buffer, int length) {
            for (int i = 0; i < length; i++) {
                int next = buffer[i] & 0xff;
                letters = letters >= 0 && next >= 'A' ? letters + 1 : -1;
                if (letters > 3) {
                    return true;
                }
                if ((next == '"' || next == '\'') && (recent & 0xffffff) == (' ' << 16 | 'r' << 8 | '=')) {
                    letters = 0;
                }
                recent = recent << 8 | next;
            }
            return false;
        }
    }
}
