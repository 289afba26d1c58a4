<?xml version="1.0" encoding="UTF-8"?>
<!-- Calls. It hangs up if it is answered, and cancels if it is queued. -->
<scenario name="caller">
  <send><![CDATA[
    INVITE sip:1@[remote_ip]:[remote_port] SIP/2.0
    v: SIP/2.0/[transport] [local_ip]:[local_port];branch=z9hG4bK-[call_number]-invite
    From: <sip:sipp@[local_ip]>;tag=[call_number]
    To: <sip:1@[remote_ip]>
    Call-ID: [call_id]
    CSeq: 1 INVITE
    Max-Forwards: 70
    Contact: <sip:[local_ip]:[local_port];transport=[transport]>
    Content-Type: application/sdp
    Content-Length: [len]

    v=0
    o=sipp 1 1 IN IP4 [local_ip]
    s=-
    c=IN IP4 [local_ip]
    t=0 0
    m=audio [media_port] RTP/AVP 8
  ]]></send>
  <recv response="182" optional="true" next="cancel"/>
  <recv response="486" optional="true" next="refused"/>
  <recv response="200" rrs="true"/>
  <send><![CDATA[
    ACK [next_url] SIP/2.0
    v: SIP/2.0/[transport] [local_ip]:[local_port];branch=z9hG4bK-[call_number]-ack
    From: <sip:sipp@[local_ip]>;tag=[call_number]
    To: <sip:1@[remote_ip]>[peer_tag_param]
    Call-ID: [call_id]
    CSeq: 1 ACK
    Max-Forwards: 70
    Content-Length: 0
  ]]></send>
  <send><![CDATA[
    BYE [next_url] SIP/2.0
    v: SIP/2.0/[transport] [local_ip]:[local_port];branch=z9hG4bK-[call_number]-bye
    From: <sip:sipp@[local_ip]>;tag=[call_number]
    To: <sip:1@[remote_ip]>[peer_tag_param]
    Call-ID: [call_id]
    CSeq: 2 BYE
    Max-Forwards: 70
    Content-Length: 0
  ]]></send>
  <recv response="200" next="end"/>
  <label id="cancel"/>
  <send><![CDATA[
    CANCEL sip:1@[remote_ip]:[remote_port] SIP/2.0
    v: SIP/2.0/[transport] [local_ip]:[local_port];branch=z9hG4bK-[call_number]-invite
    From: <sip:sipp@[local_ip]>;tag=[call_number]
    To: <sip:1@[remote_ip]>
    Call-ID: [call_id]
    CSeq: 1 CANCEL
    Max-Forwards: 70
    Content-Length: 0
  ]]></send>
  <recv response="200"/>
  <recv response="487"/>
  <label id="refused"/>
  <send><![CDATA[
    ACK sip:1@[remote_ip]:[remote_port] SIP/2.0
    v: SIP/2.0/[transport] [local_ip]:[local_port];branch=z9hG4bK-[call_number]-invite
    From: <sip:sipp@[local_ip]>;tag=[call_number]
    To: <sip:1@[remote_ip]>[peer_tag_param]
    Call-ID: [call_id]
    CSeq: 1 ACK
    Max-Forwards: 70
    Content-Length: 0
  ]]></send>
  <label id="end"/>
</scenario>
