-- What a committee decided for a year. Every version is kept, and the newest is in force.
CREATE TABLE held_decisions (
    assessment integer NOT NULL REFERENCES held_assessments,
    year integer NOT NULL,
    version integer NOT NULL,
    first_version integer NOT NULL, -- the assessment's, which moves when its name is taken for another stock
    decision text NOT NULL, -- as it was sent
    first_day date NOT NULL,
    last_day date NOT NULL,
    run bigint REFERENCES held_runs,
    advice float8, -- that run's quota
    advice_unit text,
    decided_at timestamptz NOT NULL DEFAULT now(),
    decided_by text NOT NULL,
    agency text NOT NULL,
    PRIMARY KEY (assessment, year, version)
);

-- A decision is seen by all who see its assessment, and its advice by those who see its run.
-- `has_hidden_landings` says only that some other agency has private landings of those years. It names no agency
-- and no species, so that nobody can learn what a private file holds by trying one decision after another.
CREATE VIEW decisions AS
SELECT d.assessment, a.name, a.title, a.deleted_at, d.year, d.version, d.decision, d.first_day, d.last_day, d.run,
    CASE WHEN sees_run THEN d.advice END AS advice,
    CASE WHEN sees_run THEN d.advice_unit END AS advice_unit,
    d.decided_at, d.decided_by, d.agency,
    NOT EXISTS (SELECT FROM held_decisions later WHERE (later.assessment, later.year) = (d.assessment, d.year)
        AND later.version > d.version) AS in_force,
    EXISTS (
        SELECT FROM held_files f
        WHERE f.kind = 'landings' AND f.visibility = 'agency' AND f.agency <> calling_agency()
            AND f.added <= current_setting('fyke.revision')::bigint
            AND (f.ended IS NULL OR f.ended > current_setting('fyke.revision')::bigint)
            AND EXISTS (SELECT FROM held_holdings h WHERE h.file = f.id AND (h.year IS NULL
                OR h.year BETWEEN extract(year FROM d.first_day)::int AND extract(year FROM d.last_day)::int))
    ) AS has_hidden_landings
FROM held_decisions d JOIN assessments a ON a.id = d.assessment AND a.first_version = d.first_version,
    LATERAL (SELECT EXISTS (SELECT FROM runs WHERE id = d.run) AS sees_run) sight;
