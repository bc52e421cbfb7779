-- Saved assessments and their runs. The runs are also the queue of jobs.
-- As with records, only code that writes names the held_ tables, and the views at the end decide who sees what.
-- Definitions, answers and errors are text, since jsonb would reorder their keys and respell their numbers.

-- A name stays with its agency after deletion, as its runs do.
CREATE TABLE held_assessments (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    name text COLLATE "C" NOT NULL UNIQUE,
    agency text NOT NULL CHECK (agency <> ''),
    version integer NOT NULL DEFAULT 0, -- of the definition in force
    deleted_at timestamptz,
    next_run timestamptz,
    adopted_run bigint
);
CREATE INDEX ON held_assessments (next_run) WHERE next_run IS NOT NULL;

CREATE TABLE held_definitions (
    assessment integer NOT NULL REFERENCES held_assessments,
    version integer NOT NULL,
    definition text NOT NULL,
    title text,
    schedule text,
    timezone text NOT NULL,
    names_licensee boolean NOT NULL,
    selects_records boolean NOT NULL,
    saved_at timestamptz NOT NULL DEFAULT now(),
    saved_by text NOT NULL,
    PRIMARY KEY (assessment, version)
);

CREATE TABLE held_runs (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    assessment integer NOT NULL,
    version integer NOT NULL,
    revision bigint NOT NULL,
    scheduled_for timestamptz, -- null for a run that someone asked for
    -- Until a run ends, this says whether it may come to use what other agencies cannot see.
    confidential boolean NOT NULL,

    status text NOT NULL DEFAULT 'queued' CHECK (status IN ('queued', 'running', 'succeeded', 'failed')),
    progress float8 NOT NULL DEFAULT 0,
    -- Each claim takes the next number, and only the holder of the newest may write.
    claim integer NOT NULL DEFAULT 0,
    attempts integer NOT NULL DEFAULT 0, -- claims that were not handed back
    leased_until timestamptz,
    queued_at timestamptz NOT NULL DEFAULT now(),
    started_at timestamptz,
    finished_at timestamptz,

    program text,
    answer text,
    results text, -- of a confidential run: the part of the answer that adoption shows to others
    headline text,
    warnings integer,
    error text,

    adopted_at timestamptz, -- stays when a later run is adopted
    adopted_by text,
    FOREIGN KEY (assessment, version) REFERENCES held_definitions,
    CHECK ((status = 'succeeded') = (answer IS NOT NULL) AND (status = 'failed') = (error IS NOT NULL))
);
CREATE INDEX ON held_runs (assessment, id);
CREATE INDEX ON held_runs (id) WHERE finished_at IS NULL;
CREATE INDEX ON held_runs (assessment, version) WHERE confidential;
ALTER TABLE held_assessments ADD FOREIGN KEY (adopted_run) REFERENCES held_runs;

-- `whole` is false where another agency's confidential run is seen only because it was adopted.
CREATE VIEW runs AS
SELECT r.id, r.assessment, a.name, a.agency, d.title, r.version, r.revision, r.scheduled_for, r.confidential,
    r.status, r.progress, r.attempts, r.queued_at, r.started_at, r.finished_at, r.program, r.headline,
    r.warnings, r.adopted_at, r.adopted_by, r.id IS NOT DISTINCT FROM a.adopted_run AS adopted, own, whole,
    CASE WHEN whole THEN d.definition END AS definition,
    CASE WHEN whole THEN r.answer ELSE r.results END AS answer,
    CASE WHEN whole THEN r.error END AS error
FROM held_runs r
    JOIN held_assessments a ON a.id = r.assessment
    JOIN held_definitions d ON d.assessment = r.assessment AND d.version = r.version,
    LATERAL (SELECT a.agency = calling_agency() AS own) ownership,
    LATERAL (SELECT own OR NOT r.confidential AS whole) sight
WHERE whole OR r.adopted_at IS NOT NULL;

-- Deleted ones too. One whose definition names a licensee exists for other agencies only through those of its
-- runs that they may see, and has the title of the newest of them.
CREATE VIEW assessments AS
SELECT a.id, a.name, a.agency, a.version, a.deleted_at, a.adopted_run, d.saved_at, own,
    CASE WHEN known THEN d.title
        ELSE (SELECT title FROM runs WHERE assessment = a.id ORDER BY id DESC LIMIT 1) END AS title,
    CASE WHEN known THEN d.schedule END AS schedule,
    CASE WHEN known THEN d.timezone END AS timezone,
    CASE WHEN known THEN a.next_run END AS next_run
FROM held_assessments a
    JOIN held_definitions d ON d.assessment = a.id AND d.version = a.version,
    LATERAL (SELECT a.agency = calling_agency() AS own) ownership,
    LATERAL (SELECT own OR NOT d.names_licensee AS known) sight
WHERE known OR EXISTS (SELECT FROM runs WHERE assessment = a.id);

-- A definition that has given a confidential run is as confidential as that run. So are the assessment's other
-- versions, which will name much the same records, until they have runs of their own. Till then, too, any that
-- selects records may be quoting a private file, if its agency has one.
CREATE VIEW definitions AS
SELECT d.assessment, d.version, d.saved_at, d.saved_by,
    CASE WHEN a.own OR NOT (d.names_licensee OR (
        SELECT coalesce(bool_or(r.confidential) FILTER (WHERE r.version = d.version),
            coalesce(bool_or(r.confidential), false) OR (d.selects_records AND EXISTS (
                SELECT FROM held_files f WHERE f.agency = a.agency AND f.visibility = 'agency')))
        FROM held_runs r WHERE r.assessment = d.assessment AND r.finished_at IS NOT NULL
    )) THEN d.definition END AS definition
FROM held_definitions d JOIN assessments a ON a.id = d.assessment;
