-- Concealing a file hides all its versions from other agencies, and the runs that rest on them.

-- The revision at which a version that had been shared was concealed. Its visibility is 'agency' from then on,
-- whatever revision is read.
ALTER TABLE held_files ADD concealed bigint;

CREATE TABLE concealed_runs (
    run bigint NOT NULL REFERENCES held_runs,
    file integer NOT NULL REFERENCES held_files,
    PRIMARY KEY (run, file)
);

-- To reproduce such a run, Fyke reads under this name, which no agency can have. It sees what is shared, and the
-- concealed files that the run rests on.
CREATE FUNCTION reader_for_run(run bigint) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ' run ' || run::text;

-- Fyke 0.1 stored an import's warnings with no severity.
CREATE FUNCTION with_severities(warnings json) RETURNS json LANGUAGE sql STABLE PARALLEL SAFE
RETURN (
    SELECT coalesce(array_to_json(array_agg(
        CASE WHEN warning->'severity' IS NOT NULL THEN warning
        ELSE (left(warning::text, -1) || ',"severity":"' || CASE WHEN warning->>'code' IN (
            'no_species', 'catch_without_species', 'similar_species', 'repeated_total', 'count_is_numbering',
            'count_is_rate', 'count_not_used', 'form_not_used', 'possible_subtotal', 'unlikely_round_factor',
            'unlikely_age', 'same_as_another_file', 'now_shared') THEN 'serious' ELSE 'note' END || '"}')::json
        END ORDER BY place)), '[]')
    FROM json_array_elements(warnings) WITH ORDINALITY AS each (warning, place)
);

CREATE OR REPLACE VIEW file_versions AS
SELECT id, agency, kind, name, visibility, added, ended, added_at, ended_at, rows, skipped, own,
    CASE WHEN own THEN sha256 END AS sha256,
    CASE WHEN own THEN bytes END AS bytes,
    CASE WHEN own THEN options END AS options,
    CASE WHEN own THEN columns END AS columns,
    CASE WHEN own THEN with_severities(warnings) END AS warnings,
    concealed
FROM held_files, LATERAL (SELECT agency = calling_agency() AS own) ownership
WHERE added IS NOT NULL AND (own OR visibility = 'shared' OR (concealed IS NOT NULL
    AND id IN (SELECT file FROM concealed_runs WHERE reader_for_run(run) = calling_agency())));

-- The runs that rest on a file which is concealed from the caller, and who concealed it.
CREATE VIEW withheld_runs AS
SELECT c.run, f.agency AS concealed_by
FROM concealed_runs c JOIN held_files f ON f.id = c.file
WHERE f.agency <> calling_agency();

-- `whole` is false where a run is seen only because it was adopted. If it became confidential only after it had
-- ended, it has no stored results, and its reader takes them from `answer_to_abridge`.
CREATE OR REPLACE VIEW runs AS
SELECT r.id, r.assessment, a.name, a.agency, d.title, r.version, r.revision, r.scheduled_for,
    r.confidential OR EXISTS (SELECT FROM concealed_runs WHERE run = r.id) AS confidential,
    r.status, r.progress, r.attempts, r.queued_at, r.started_at, r.finished_at, r.program, r.headline,
    r.warnings, r.adopted_at, r.adopted_by, r.id IS NOT DISTINCT FROM a.adopted_run AS adopted, own, whole,
    CASE WHEN whole THEN d.definition END AS definition,
    CASE WHEN whole THEN r.answer ELSE r.results END AS answer,
    CASE WHEN whole THEN r.error END AS error,
    CASE WHEN NOT whole AND r.results IS NULL THEN r.answer END AS answer_to_abridge
FROM held_runs r
    JOIN held_assessments a ON a.id = r.assessment
    JOIN held_definitions d ON d.assessment = r.assessment AND d.version = r.version,
    LATERAL (SELECT a.agency = calling_agency() AS own) ownership,
    LATERAL (SELECT (own OR NOT r.confidential) AND r.id NOT IN (SELECT run FROM withheld_runs) AS whole) sight
WHERE whole OR r.adopted_at IS NOT NULL;

-- An agency is told why it has lost a run of its own.
CREATE VIEW lost_runs AS
SELECT r.id, r.assessment, r.status, w.concealed_by
FROM withheld_runs w JOIN held_runs r ON r.id = w.run JOIN held_assessments a ON a.id = r.assessment
WHERE a.agency = calling_agency();

-- A definition that has given a confidential or withheld run is as confidential as that run. So are the
-- assessment's other versions, which will name much the same records, until they have runs of their own. Till
-- then, too, any that selects records may be quoting a private file, if its agency has one.
CREATE OR REPLACE VIEW definitions AS
SELECT d.assessment, d.version, d.saved_at, d.saved_by,
    CASE WHEN a.own OR NOT (d.names_licensee OR (
        SELECT coalesce(bool_or(hidden) FILTER (WHERE r.version = d.version),
            coalesce(bool_or(hidden), false) OR (d.selects_records AND EXISTS (
                SELECT FROM held_files f WHERE f.agency = a.agency AND f.visibility = 'agency')))
        FROM held_runs r, LATERAL (SELECT r.confidential OR r.id IN (SELECT run FROM withheld_runs) AS hidden) sight
        WHERE r.assessment = d.assessment AND r.finished_at IS NOT NULL
    )) THEN d.definition END AS definition
FROM held_definitions d JOIN assessments a ON a.id = d.assessment;
