package org.feedernet.stack.backup;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.feedernet.stack.DataFolder;
import org.feedernet.stack.Databases;
import org.feedernet.stack.Installation;
import org.feedernet.stack.LocalStack;
import org.feedernet.stack.Part;
import org.feedernet.stack.StackException;
import org.feedernet.stack.Wiring;
import org.postgresql.PGConnection;

/**
 * Writes a zip with a folder for each database. That holds {@code migrations.csv}, {@code sequences.csv} and each
 * table as {@code tables/SCHEMA.TABLE.csv}. The entry {@code format} comes last.
 */
@Deprecated
public final class Backup {
    static final String FORMAT_ENTRY = "format";
    static final String FORMAT = "feedernet-backup 1\n";
    private static final int LOCK_ATTEMPTS = 20;
    private static final Set<String> LOCK_REFUSALS = Set.of("55P03", "40P01");

    private Backup() {}

    /** Backs up an outside PostgreSQL where the environment names one; else the system in the folder, running or not. */
    public static void write(Installation installation, DataFolder data, Path file, Consumer<String> progress)
            throws IOException, SQLException {
        Optional<Databases> outside = Databases.of(System.getenv());
        if (outside.isPresent()) {
            write(outside.get(), file);
            return;
        }
        if (!data.holdsSystem()) {
            throw new StackException("there is no system in " + data.path() + ". Name its folder with --data-dir");
        }
        Optional<Closeable> idle = data.tryLock();
        if (idle.isEmpty()) {
            write(Wiring.read(data).databases(), file);
            return;
        }
        idle.get().close();
        try (LocalStack stack = new LocalStack(installation, data, progress)) {
            write(stack.startDatabases(), file);
        }
    }

    private static void write(Databases databases, Path file) throws IOException, SQLException {
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".backup", "");
        try (Connections readers = new Connections(databases)) {
            takeSnapshots(databases, readers);
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
                for (Part service : Part.SERVICES) {
                    dump(readers.of(service), service.database() + "/", zip);
                }
                zip.putNextEntry(new ZipEntry(FORMAT_ENTRY));
                zip.write(FORMAT.getBytes(StandardCharsets.UTF_8));
            }
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /**
     * Four snapshots fit together only if no service has received an event that its sender's snapshot lacks. So
     * receiving is held up, in all four, for the moment that it takes to open them.
     */
    private static void takeSnapshots(Databases databases, Connections readers) throws SQLException {
        for (int attempt = 1; ; attempt++) {
            try (Connections locks = new Connections(databases)) {
                for (Part service : Part.SERVICES) {
                    Connections.execute(
                            locks.of(service),
                            "set local lock_timeout = '2s'; lock messaging.inbox, messaging.parked_events in share mode");
                }
                for (Part service : Part.SERVICES) {
                    Connections.execute(
                            readers.of(service),
                            "set transaction isolation level repeatable read, read only; select 1");
                }
                return;
            } catch (SQLException refused) {
                if (attempt == LOCK_ATTEMPTS || !LOCK_REFUSALS.contains(String.valueOf(refused.getSQLState()))) {
                    throw refused;
                }
            }
        }
    }

    private static void dump(Connection database, String folder, ZipOutputStream zip) throws SQLException, IOException {
        copy(database, """
                (select 'messaging' as schema, version, checksum, description, type, script, installed_rank from messaging.flyway_schema_history
                 union all select 'public', version, checksum, description, type, script, installed_rank from public.flyway_schema_history
                 order by schema, installed_rank)""", folder + "migrations.csv", zip);
        for (String table : Connections.tables(database)) {
            copy(database, table, folder + "tables/" + table + ".csv", zip);
        }
        copy(
                database,
                "(select format('%I.%I', schemaname, sequencename) as name, last_value from pg_sequences where last_value is not null order by 1)",
                folder + "sequences.csv",
                zip);
    }

    private static void copy(Connection database, String source, String entry, ZipOutputStream zip)
            throws SQLException, IOException {
        zip.putNextEntry(new ZipEntry(entry));
        database.unwrap(PGConnection.class)
                .getCopyAPI()
                .copyOut("copy " + source + " to stdout (format csv, header)", zip);
    }
}
