-- Until a probe has enrolled, credential_sha256 is that of its one-time code.
alter table probe add column enrolled_at timestamptz;
