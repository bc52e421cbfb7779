-- Committees of agencies, assessments that follow a template, and runs that cite other runs.

-- A name that is deleted and then given another definition starts afresh: earlier runs are only its history.
ALTER TABLE held_assessments ADD first_version integer NOT NULL DEFAULT 1;

ALTER TABLE held_definitions
    ADD committee text[] NOT NULL DEFAULT '{}', -- the agencies that may run, adopt and decide besides the owner
    ADD template text; -- the name that it follows
CREATE INDEX ON held_definitions (template) WHERE template IS NOT NULL;

-- These are set when a run ends. The first three are null unless its definition follows a template.
ALTER TABLE held_runs
    ADD resolved text, -- the whole definition that was run
    ADD resolved_title text,
    ADD resolved_from text, -- JSON: the template's name and version
    ADD cited text; -- JSON: the runs that it cites, as in its answer's provenance

CREATE FUNCTION sits_on(committee text[]) RETURNS boolean LANGUAGE sql STABLE PARALLEL SAFE
RETURN committee <> '{}' AND EXISTS (SELECT FROM unnest(committee) member WHERE code(member) = code(calling_agency()));

-- Whoever may adopt a confidential run could show its results to everyone, and so sees them beforehand. That takes
-- a seat on the committee both now and in the definition that was run.
CREATE OR REPLACE VIEW runs AS
SELECT r.id, r.assessment, a.name, a.agency, coalesce(r.resolved_title, d.title) AS title, r.version, r.revision,
    r.scheduled_for, r.confidential OR EXISTS (SELECT FROM concealed_runs WHERE run = r.id) AS confidential,
    r.status, r.progress, r.attempts, r.queued_at, r.started_at, r.finished_at, r.program, r.headline,
    r.warnings, r.adopted_at, r.adopted_by, r.id IS NOT DISTINCT FROM a.adopted_run AS adopted, own, whole,
    CASE WHEN whole THEN coalesce(r.resolved, d.definition) END AS definition,
    CASE WHEN whole THEN r.answer ELSE r.results END AS answer,
    CASE WHEN whole THEN r.error END AS error,
    CASE WHEN NOT whole AND r.results IS NULL THEN r.answer END AS answer_to_abridge,
    CASE WHEN whole THEN r.resolved_from END AS template,
    r.version >= a.first_version AS current
FROM held_runs r
    JOIN held_assessments a ON a.id = r.assessment
    JOIN held_definitions d ON d.assessment = r.assessment AND d.version = r.version,
    LATERAL (SELECT a.agency = calling_agency() AS own) ownership,
    LATERAL (SELECT (own OR NOT r.confidential) AND r.id NOT IN (SELECT run FROM withheld_runs) AS whole) sight
WHERE whole OR r.adopted_at IS NOT NULL OR (
    sits_on(d.committee) AND a.deleted_at IS NULL AND r.id NOT IN (SELECT run FROM withheld_runs)
    AND sits_on((SELECT committee FROM held_definitions WHERE assessment = a.id AND version = a.version)));

-- `may_act` is whether the caller's agency may run it, adopt its runs and record its decisions.
CREATE OR REPLACE VIEW assessments AS
SELECT a.id, a.name, a.agency, a.version, a.deleted_at, a.adopted_run, d.saved_at, own,
    CASE WHEN known THEN d.title
        ELSE (SELECT title FROM runs WHERE assessment = a.id ORDER BY id DESC LIMIT 1) END AS title,
    CASE WHEN known THEN d.schedule END AS schedule,
    CASE WHEN known THEN d.timezone END AS timezone,
    CASE WHEN known THEN a.next_run END AS next_run,
    may_act,
    CASE WHEN known OR may_act THEN d.committee ELSE '{}' END AS committee,
    CASE WHEN known THEN d.template END AS template,
    a.first_version
FROM held_assessments a
    JOIN held_definitions d ON d.assessment = a.id AND d.version = a.version,
    LATERAL (SELECT a.agency = calling_agency() AS own) ownership,
    LATERAL (SELECT own OR NOT d.names_licensee AS known,
        own OR (a.deleted_at IS NULL AND sits_on(d.committee)) AS may_act) sight
WHERE known OR may_act OR EXISTS (SELECT FROM runs WHERE assessment = a.id);

CREATE OR REPLACE VIEW lost_runs AS
SELECT r.id, r.assessment, r.status, w.concealed_by, r.version >= a.first_version AS current
FROM withheld_runs w JOIN held_runs r ON r.id = w.run JOIN held_assessments a ON a.id = r.assessment
WHERE a.agency = calling_agency();
