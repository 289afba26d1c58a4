package org.sigcert.codecs.isup;

import java.util.List;
import org.sigcert.codecs.message.Octets;
import org.sigcert.codecs.testing.FuzzTarget;
import org.sigcert.codecs.testing.Laws;

class IsupFuzzTest extends FuzzTarget {
    @Override
    protected List<Octets> seeds() {
        return hex(
                "85024000100100010000000a00020907039094032143650a07031094035634121d038090a300",
                "850180001001002c02010307 1e0281887c0180 3905fed0c00182 11020414 00",
                "850240001001000c0200028a90",
                "85024000100100 2b 0203 0100 010c");
    }

    @Override
    protected boolean accepts(Octets input) {
        return Laws.ofCodec(Isup.CODEC, input);
    }
}
