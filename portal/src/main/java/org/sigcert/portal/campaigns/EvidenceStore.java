package org.sigcert.portal.campaigns;

import io.quarkus.hibernate.orm.panache.Panache;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.UUID;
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
        return query(
                        "select file from evidence_piece where campaign_id = ?1 group by file order by min(number)",
                        String.class,
                        campaign)
                .list();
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
