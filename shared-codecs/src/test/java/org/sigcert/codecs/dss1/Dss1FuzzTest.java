package org.sigcert.codecs.dss1;

import java.util.List;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.testing.FuzzTarget;
import org.sigcert.codecs.testing.Laws;

class Dss1FuzzTest extends FuzzTarget {
    @Override
    protected List<Octets> seeds() {
        return hex(
                "0801010504038090a31801896c0621833433323170088035353531323334a1",
                "08028001021805e981830182 9e 080181 0d810691a203020101 7d03915e81",
                "080280017d0802809e14010a 96 7f0100");
    }

    @Override
    protected boolean accepts(Octets input) {
        return Laws.ofCodec(Dss1.CODEC, input);
    }
}
