package org.sigcert.catalog.q788;

import org.sigcert.codecs.isup.IsupParameter;

/** Information on its way through a call: as one user gives it, as ISUP carries it, and as the other user gets it. */
record Carried(Part given, Part inIsup, Part delivered) {
    static final Carried NOTHING = new Carried(Part.NONE, Part.NONE, Part.NONE);

    /** Information elements that travel unchanged in the access transport parameter. */
    static Carried transported(Part... elements) {
        Part all = Part.all(elements);
        return new Carried(all, Part.with(IsupParameter.ACCESS_TRANSPORT, all), all);
    }

    static Carried given(Part... parts) {
        return new Carried(Part.all(parts), Part.NONE, Part.NONE);
    }

    static Carried inIsup(Part... parts) {
        return new Carried(Part.NONE, Part.all(parts), Part.NONE);
    }

    static Carried delivered(Part... parts) {
        return new Carried(Part.NONE, Part.NONE, Part.all(parts));
    }

    Carried deliveredAs(Part... parts) {
        return new Carried(given, inIsup, Part.all(parts));
    }

    Carried and(Carried... others) {
        Carried all = this;
        for (Carried other : others) {
            all = new Carried(
                    Part.all(all.given, other.given),
                    Part.all(all.inIsup, other.inIsup),
                    Part.all(all.delivered, other.delivered));
        }
        return all;
    }
}
