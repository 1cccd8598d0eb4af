package org.feedernet.gateway.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.feedernet.gateway.callers.Role;
import org.feedernet.gateway.storage.Tables;
import org.jboss.logging.Logger;

/** The stored keys. */
@Singleton
@Transactional
class Keys implements PanacheRepository<KeyRow> {
    private static final Logger LOG = Logger.getLogger(Keys.class);

    private final Cache<Boolean, Set<String>> hashes =
            Caffeine.newBuilder().expireAfterWrite(Duration.ofMillis(250)).build();
    private final Optional<String> adminKey;

    Keys(@ConfigProperty(name = "feedernet.admin-key") Optional<String> adminKey) {
        this.adminKey = adminKey.map(String::strip).filter(key -> !key.isEmpty());
    }

    /** A new value replaces the one before. One that was revoked stays revoked. */
    void storeAdminKey(@Observes StartupEvent start) {
        adminKey.ifPresent(key -> getEntityManager()
                .createNativeQuery("""
                insert into access_key (name, role, hash, configured, created_by)
                values ('admin', 'admin', ?1, true, 'FEEDERNET_ADMIN_KEY')
                on conflict (configured) where configured do update
                set hash = excluded.hash, revoked_at = null, created_at = now() where access_key.hash <> excluded.hash
                """)
                .setParameter(1, Secrets.hash(key))
                .executeUpdate());
        if (count("role = ?1 and revokedAt is null", Role.ADMIN.label()) == 0) {
            LOG.warn("No admin key is valid. Set FEEDERNET_ADMIN_KEY to a new random text, unless admins use OIDC.");
        }
        if (adminKey.filter(key -> key.length() < 16).isPresent()) {
            LOG.warn("FEEDERNET_ADMIN_KEY is short enough to guess. Use 16 or more random characters.");
        }
    }

    /** It commits by itself, so that the list of hashes is never read again without the new key. */
    @Transactional(Transactional.TxType.NOT_SUPPORTED)
    AccessKey create(NewKey wanted, String creator) {
        String secret = "fdn_" + HexFormat.of().formatHex(Secrets.random());
        KeyRow row = new KeyRow();
        row.name = wanted.name().strip();
        row.role = wanted.role().label();
        row.cases = wanted.cases();
        row.requestsPerSecond = wanted.requestsPerSecond();
        row.expiresAt = wanted.expiresAt();
        row.hash = Secrets.hash(secret);
        row.createdAt = Tables.now();
        row.createdBy = creator;
        QuarkusTransaction.requiringNew().run(() -> persist(row));
        hashes.invalidateAll();
        return row.shown(secret);
    }

    Optional<AccessKey> withHash(String hash) {
        return find("hash", hash).firstResultOptional().map(row -> row.shown(null));
    }

    /** Whether there is such a key, by a list that is read at most four times a second, however often it is asked. */
    boolean isListed(String hash) {
        return hashes.get(
                        true,
                        all -> list("revokedAt is null").stream()
                                .map(row -> row.hash)
                                .collect(Collectors.toSet()))
                .contains(hash);
    }

    List<AccessKey> after(long id, int count) {
        return find("id > ?1 order by id", id).page(0, count).list().stream()
                .map(row -> row.shown(null))
                .toList();
    }

    boolean revoke(long id) {
        return update("revokedAt = coalesce(revokedAt, ?1) where id = ?2", Tables.now(), id) == 1;
    }
}
