package org.feedernet.stack.backup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.feedernet.stack.DataFolder;
import org.feedernet.stack.Databases;
import org.feedernet.stack.Installation;
import org.feedernet.stack.LocalStack;
import org.feedernet.stack.Part;
import org.feedernet.stack.StackException;
import org.postgresql.PGConnection;

/** Rebuilds empty databases as they were at a backup. The services then migrate them onwards at their next start. */
@Deprecated
public final class Restore {
    /** Flyway's own table, so that it finds its history where it left it. */
    private static final String HISTORY = """
            create table %1$s.flyway_schema_history (
                installed_rank integer primary key, version varchar(50), description varchar(200) not null,
                type varchar(20) not null, script varchar(1000) not null, checksum integer, installed_by varchar(100) not null,
                installed_on timestamp not null default now(), execution_time integer not null, success boolean not null);
            insert into %1$s.flyway_schema_history
            select installed_rank, version, description, type, script, checksum, current_user, now(), 0, true
            from restored_migrations where schema = '%1$s'""";

    private final Installation installation;
    private final ZipFile zip;

    private Restore(Installation installation, ZipFile zip) {
        this.installation = installation;
        this.zip = zip;
    }

    /** Restores into an outside PostgreSQL where the environment names one; else into a folder that holds no system. */
    public static void from(Path file, Installation installation, DataFolder data, Consumer<String> progress)
            throws IOException, SQLException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Restore restore = new Restore(installation, zip);
            restore.verify();
            Optional<Databases> outside = Databases.of(System.getenv());
            if (outside.isPresent()) {
                outside.get().create();
                restore.into(outside.get());
                return;
            }
            try (LocalStack stack = new LocalStack(installation, data, progress)) {
                if (Files.exists(data.startedMarker())) {
                    throw new StackException(
                            data.path() + " already holds a system. Restore into a new folder, named with --data-dir");
                }
                restore.into(stack.startDatabases());
                Files.createFile(data.startedMarker());
            }
        } catch (ZipException damaged) {
            throw new StackException(file + " is damaged, or is no backup of feedernet", damaged);
        }
    }

    private void verify() throws IOException {
        if (!Backup.FORMAT.equals(new String(open(Backup.FORMAT_ENTRY).readNBytes(100), StandardCharsets.UTF_8))) {
            throw new StackException(
                    "the backup has a format that this release does not know. Restore it with a newer one");
        }
        // ZipFile does not check the sums by itself.
        for (ZipEntry entry : Collections.list(zip.entries())) {
            try (CheckedInputStream content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                content.transferTo(OutputStream.nullOutputStream());
                if (content.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("the checksum of " + entry.getName() + " is wrong");
                }
            }
        }
    }

    private void into(Databases databases) throws SQLException, IOException {
        try (Connections all = new Connections(databases)) {
            for (Part service : Part.SERVICES) {
                if (!Connections.tables(all.of(service)).isEmpty()) {
                    throw new StackException(
                            "the database " + service.database() + " is not empty. A restore overwrites nothing");
                }
                buildSchema(all.of(service), service);
                load(all.of(service), service.database() + "/");
            }
            for (Part service : Part.SERVICES) {
                all.of(service).commit();
            }
        }
    }

    private void buildSchema(Connection database, Part service) throws SQLException, IOException {
        Connections.execute(database, """
                create schema messaging;
                create temporary table restored_migrations (
                    schema text, version text, checksum integer, description text, type text, script text, installed_rank integer)""");
        copyIn(database, "restored_migrations", service.database() + "/migrations.csv");
        Migrations migrations = new Migrations(installation, service);
        for (String name : Connections.column(
                database,
                "select schema || ' ' || version from restored_migrations where version is not null order by schema, installed_rank")) {
            Connections.execute(database, migrations.script(name));
        }
        for (String schema : List.of("messaging", "public")) {
            Connections.execute(database, HISTORY.formatted(schema));
        }
    }

    private void load(Connection database, String folder) throws SQLException, IOException {
        // With the foreign keys lifted the tables load in any order; adding them again checks every row.
        String foreignKeys = " from pg_constraint where contype = 'f'";
        List<String> additions = Connections.column(
                database,
                "select format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))"
                        + foreignKeys);
        for (String drop : Connections.column(
                database,
                "select format('alter table %s drop constraint %I', conrelid::regclass, conname)" + foreignKeys)) {
            Connections.execute(database, drop);
        }
        for (String table : Connections.tables(database)) {
            Connections.execute(database, "truncate " + table);
            copyIn(database, table, folder + "tables/" + table + ".csv");
        }
        for (String addition : additions) {
            Connections.execute(database, addition);
        }
        Connections.execute(database, "create temporary table restored_sequences (name text, last_value bigint)");
        copyIn(database, "restored_sequences", folder + "sequences.csv");
        Connections.execute(database, "select setval(name::regclass, last_value) from restored_sequences");
        // Readers have seen notifications from after the backup. The next ids must lie beyond those, or they would skip
        // them.
        Connections.execute(database, """
        select setval(sequencename::regclass, greatest(last_value, (extract(epoch from now()) * 1000)::bigint))
        from pg_sequences where sequencename = 'notification_id_seq'""");
        // Whatever Kafka the services now meet, they send it their retained events.
        Connections.execute(database, "truncate messaging.topics");
    }

    private void copyIn(Connection database, String table, String entry) throws SQLException, IOException {
        try (InputStream content = open(entry)) {
            database.unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("copy " + table + " from stdin (format csv, header match)", content);
        }
    }

    private InputStream open(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException("it has no entry " + name);
        }
        return zip.getInputStream(entry);
    }
}
