package org.sigcert.portal.campaigns;

import io.quarkus.hibernate.orm.panache.Panache;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.query.NativeQuery;

/** A campaign's evidence, kept in the pieces that it came in. */
public final class EvidenceStore {
    private EvidenceStore() {}

    public static int pieces(UUID campaign) {
        return query("select count(*) from evidence_piece where campaign_id = ?1", Long.class, campaign)
                .getSingleResult()
                .intValue();
    }

    public static void append(UUID campaign, String file, byte[] data) {
        Panache.getEntityManager()
                .createNativeQuery(
                        "insert into evidence_piece (campaign_id, number, file, data) values (?1, ?2, ?3, ?4)")
                .setParameter(1, campaign)
                .setParameter(2, pieces(campaign))
                .setParameter(3, file)
                .setParameter(4, data)
                .executeUpdate();
    }

    public static List<String> files(UUID campaign) {
        return files(List.of(campaign)).getOrDefault(campaign, List.of());
    }

    static Map<UUID, List<String>> files(List<UUID> campaigns) {
        if (campaigns.isEmpty()) {
            return Map.of();
        }
        return Panache.getSession()
                .createNativeQuery("""
                        select campaign_id, file from evidence_piece where campaign_id = any (?1)
                        group by campaign_id, file order by min(number)""", Object[].class)
                .setParameter(1, campaigns.toArray(UUID[]::new))
                .list()
                .stream()
                .collect(Collectors.groupingBy(
                        row -> (UUID) row[0], Collectors.mapping(row -> (String) row[1], Collectors.toList())));
    }

    /** Empty if there is no such file. */
    public static byte[] read(UUID campaign, String file) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        query(
                        "select data from evidence_piece where campaign_id = ?1 and file = ?2 order by number",
                        byte[].class,
                        campaign)
                .setParameter(2, file)
                .list()
                .forEach(whole::writeBytes);
        return whole.toByteArray();
    }

    private static <T> NativeQuery<T> query(String sql, Class<T> type, UUID campaign) {
        return Panache.getSession().createNativeQuery(sql, type).setParameter(1, campaign);
    }
}
