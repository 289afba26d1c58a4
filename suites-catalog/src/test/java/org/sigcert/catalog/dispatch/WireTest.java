package org.sigcert.catalog.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The texts here are protocol 1. A change to one of them needs a new {@link Wire#VERSION}. */
class WireTest {
    private static String json(String text) {
        return text.replace('\'', '"').replace("ID", "\"00000000-0000-0000-0000-000000000001\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type':'Hello','protocol':1,'instance':ID,'jobs':[ID],'publicKey':'k'}",
                "{'type':'Alive'}",
                "{'type':'Accepted','job':ID}",
                "{'type':'CaseStarted','job':ID,'caseId':'A'}",
                "{'type':'CaseFinished','job':ID,'caseId':'A','verdict':'FAIL','reason':'r'}",
                "{'type':'Asked','job':ID,'prompt':{'id':1,'action':'a','parameters':{'n':'v'},'text':'t','check':true}}",
                "{'type':'Withdrawn','job':ID,'promptId':1}",
                "{'type':'Offer','job':ID}",
                "{'type':'Piece','job':ID,'number':0,'file':'f','base64':'AA=='}",
                "{'type':'Complete','job':ID,'sha256':{'f':'00'},'failure':'','signature':'s'}",
                "{'type':'LinksChecked','check':ID,'links':[{'name':'n','address':'a','ok':false,"
                        + "'steps':[{'layer':'l','ok':false,'detail':'d'}]}],'failure':''}"
            })
    void aProbesMessagesKeepTheirForm(String text) {
        assertThat(Wire.write(Wire.read(json(text), FromProbe.class))).isEqualTo(json(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type':'Welcome','epochMillis':1}",
                "{'type':'Dismissed','reason':'r','permanent':true}",
                "{'type':'Heartbeat'}",
                "{'type':'Run','job':ID,'bench':ID,'suiteDigest':'d','answersJson':'a','benchJson':'b',"
                        + "'only':['T1'],'millisLeft':5}",
                "{'type':'Stop','job':ID,'reason':'r'}",
                "{'type':'Answered','job':ID,'promptId':1,'reply':'DONE'}",
                "{'type':'NextPiece','job':ID,'number':2}",
                "{'type':'Settled','job':ID,'note':'n'}",
                "{'type':'CheckLinks','check':ID,'bench':ID,'suite':'s','answersJson':'a','benchJson':'b'}"
            })
    void thePortalsMessagesKeepTheirForm(String text) {
        assertThat(Wire.write(Wire.read(json(text), FromPortal.class))).isEqualTo(json(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null", "{}", "{'type':'Welcome'}", "{'type':'Offer'}", "{'type':'Offer','job':null}"})
    void anythingElseIsRefused(String text) {
        assertThatThrownBy(() -> Wire.read(json(text), FromProbe.class)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aFieldOfALaterReleaseIsSkipped() {
        assertThat(Wire.read(json("{'type':'Alive','load':1}"), FromProbe.class))
                .isEqualTo(new FromProbe.Alive());
    }
}
