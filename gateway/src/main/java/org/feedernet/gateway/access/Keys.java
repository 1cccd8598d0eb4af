package org.feedernet.gateway.access;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.feedernet.gateway.storage.Tables;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The stored keys. */
@Singleton
class Keys {
    private static final Logger LOG = Logger.getLogger(Keys.class);

    private final Tables tables;
    private final LoadingCache<Boolean, Set<String>> hashes;
    private final Optional<String> adminKey;

    Keys(Tables tables, @ConfigProperty(name = "feedernet.admin-key") Optional<String> adminKey) {
        this.tables = tables;
        this.hashes = Caffeine.newBuilder()
                .expireAfterWrite(Duration.ofMillis(250))
                .build(all -> Set.copyOf(
                        tables.list("select hash from access_key where revoked_at is null", row -> row.getString(1))));
        this.adminKey = adminKey.map(String::strip).filter(key -> !key.isEmpty());
    }

    /** A new value replaces the one before. One that was revoked stays revoked. */
    void storeAdminKey(@Observes StartupEvent start) {
        adminKey.ifPresent(key -> tables.update("""
                insert into access_key (name, role, hash, configured, created_by)
                values ('admin', 'admin', ?, true, 'FEEDERNET_ADMIN_KEY')
                on conflict (configured) where configured do update
                set hash = excluded.hash, revoked_at = null, created_at = now() where access_key.hash <> excluded.hash
                """, Secrets.hash(key)));
        if (tables.number("select count(*) from access_key where role = 'admin' and revoked_at is null") == 0) {
            LOG.warn("No admin key is valid. Set FEEDERNET_ADMIN_KEY to a new random text, unless admins use OIDC.");
        }
        if (adminKey.filter(key -> key.length() < 16).isPresent()) {
            LOG.warn("FEEDERNET_ADMIN_KEY is short enough to guess. Use 16 or more random characters.");
        }
    }

    AccessKey create(NewKey wanted, String creator) {
        String secret = "fdn_" + HexFormat.of().formatHex(Secrets.random());
        AccessKey created = tables.list(
                        """
                insert into access_key (name, role, cases, requests_per_second, expires_at, hash, created_by)
                values (?, ?, ?, ?, ?, ?, ?) returning *
                """,
                        row -> read(row, secret),
                        wanted.name().strip(),
                        wanted.role().label(),
                        wanted.cases(),
                        wanted.requestsPerSecond(),
                        wanted.expiresAt(),
                        Secrets.hash(secret),
                        creator)
                .get(0);
        hashes.invalidateAll();
        return created;
    }

    Optional<AccessKey> withHash(String hash) {
        return tables.first("select * from access_key where hash = ?", row -> read(row, null), hash);
    }

    /** Whether there is such a key, by a list that is read at most four times a second, however often it is asked. */
    boolean isListed(String hash) {
        return hashes.get(true).contains(hash);
    }

    List<AccessKey> after(long id, int count) {
        return tables.list(
                "select * from access_key where id > ? order by id limit ?", row -> read(row, null), id, count);
    }

    boolean revoke(long id) {
        return tables.update("update access_key set revoked_at = coalesce(revoked_at, now()) where id = ?", id) == 1;
    }

    private static AccessKey read(ResultSet row, @Nullable String secret) throws SQLException {
        return new AccessKey(
                row.getLong("id"),
                row.getString("name"),
                Role.named(row.getString("role")),
                Tables.texts(row, "cases"),
                row.getObject("requests_per_second", Integer.class),
                row.getTimestamp("created_at").toInstant(),
                row.getString("created_by"),
                Tables.instant(row, "expires_at"),
                Tables.instant(row, "revoked_at"),
                secret);
    }
}
