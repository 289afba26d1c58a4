-- Finished campaigns in review, each of a product of its own. The table "seed" has their number, answers and result.
insert into organisation select 'vendor-' || n, 'Vendor ' || n from generate_series(0, 19) n;
insert into probe (id, name, credential_sha256, revoked, created_at) values (md5('probe')::uuid, 'Earlier probe', '', false, now());
insert into bench (id, name, probe_id, suites, bench_json)
select md5('bench')::uuid, 'Earlier bench', md5('probe')::uuid, array [suite], bench_json from seed;

create temporary table past as
select n, now() - n * interval '1 hour' as at, md5('product' || n)::uuid as product, md5('version' || n)::uuid as version,
       md5('submission' || n)::uuid as submission, md5('campaign' || n)::uuid as campaign
from seed, generate_series(1, seed.campaigns) n;

insert into product (id, organisation_alias, name, description, created_at)
select product, 'vendor-' || n % 20, 'Terminal ' || n, '', at from past;
insert into product_version (id, product_id, name, created_at) select version, product, '1.0', at from past;
insert into submission (id, version_id, suite, state, answers_json, latest_campaign_id, outcome, created_at, updated_at)
select submission, version, suite, 'IN_REVIEW', answers_json, campaign, 'CONFORMS', at, at from past, seed;
insert into campaign (id, submission_id, attempt, bench_id, slot_start, slot_end, state, selected, cancel_requested, probe_id,
                      bench_json, accepted, settled, started_at, ended_at, result_json, answers_json, summary_json)
select campaign, submission, 1, md5('bench')::uuid, at, at + interval '30 minutes', 'FINISHED', selected, false,
       md5('probe')::uuid, bench_json, true, true, at, at + interval '20 minutes', result_json, answers_json,
       json_build_object('outcome', 'CONFORMS', 'findings', json_build_array(), 'counts', json_build_object('pass', selected))
from past, seed;
insert into reported_verdict (campaign_id, case_id, verdict, reason)
select campaign, id, verdict, reason
from past, (select c.* from seed, json_to_recordset(result_json::json -> 'cases') as c(id text, verdict text, reason text)) cases
order by n;
insert into evidence_piece (campaign_id, number, file, data)
select campaign, number - 1, file, ''
from past, unnest(array ['result.json', 'journal.jsonl', 'trace.pcapng', 'links.pcapng', 'seal.json', 'junit.xml'])
    with ordinality as files(file, number);
insert into history (at, subject, actor_id, actor, action, detail)
select at, submission, 'seed', 'Seed', 'step ' || step, '' from past, generate_series(1, 6) step;
drop table seed;
