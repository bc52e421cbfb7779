-- Alerts, subscriptions to them, and the outbox of their deliveries. server/alerts/README.md gives the reasons.

CREATE TABLE held_alerts (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    assessment integer NOT NULL REFERENCES held_assessments,
    kind text NOT NULL,
    subject text NOT NULL, -- tells one condition from another of the same assessment and kind
    run bigint,
    at timestamptz NOT NULL DEFAULT now(),
    message text NOT NULL,
    details json NOT NULL,
    -- It is shown only to those who may still see all of these.
    quoted_runs bigint[] NOT NULL,
    results_only boolean NOT NULL, -- it is enough to see those runs' results
    quoted_files integer[] NOT NULL
);
CREATE INDEX ON held_alerts (assessment, id);

-- Agencies see different runs and landings, so a condition may hold for one and not for another. The agencies
-- listed here are judged by what they see. Every other shares the viewpoint '', which sees only what is shared.
CREATE TABLE held_viewpoints (
    assessment integer NOT NULL REFERENCES held_assessments,
    kind text NOT NULL,
    agency text NOT NULL CHECK (agency <> ''),
    PRIMARY KEY (assessment, kind, agency)
);

CREATE FUNCTION viewpoint_of(reader text, of_assessment integer, of_kind text) RETURNS text LANGUAGE sql STABLE
RETURN coalesce((
    SELECT agency FROM held_viewpoints WHERE (assessment, kind, agency) = (of_assessment, of_kind, reader)), '');

-- The owner and the committee, spelled as in their tokens.
CREATE FUNCTION insiders_of(of_assessment integer) RETURNS SETOF text LANGUAGE sql STABLE
BEGIN ATOMIC
    SELECT coalesce((SELECT t.agency FROM tokens t WHERE code(t.agency) = code(member) ORDER BY id LIMIT 1), member)
    FROM held_assessments a JOIN held_definitions d ON d.assessment = a.id AND d.version = a.version,
        unnest(d.committee) member
    WHERE a.id = of_assessment
    UNION SELECT agency FROM held_assessments WHERE id = of_assessment;
END;

CREATE TABLE held_alert_states (
    alert bigint NOT NULL REFERENCES held_alerts,
    viewpoint text NOT NULL,
    cleared_at timestamptz,
    PRIMARY KEY (alert, viewpoint)
);
CREATE INDEX ON held_alert_states (alert) WHERE cleared_at IS NULL;

CREATE VIEW alerts AS
SELECT l.id, l.assessment, a.name, a.title, a.agency, l.kind, l.subject, l.run, l.at, l.message, l.details,
    s.cleared_at
FROM held_alerts l
    JOIN assessments a ON a.id = l.assessment
    JOIN held_alert_states s ON s.alert = l.id AND s.viewpoint = viewpoint_of(calling_agency(), l.assessment, l.kind)
WHERE cardinality(l.quoted_runs) = (
        SELECT count(*) FROM runs WHERE id = ANY (l.quoted_runs) AND (whole OR l.results_only))
    AND cardinality(l.quoted_files) = (SELECT count(*) FROM file_versions WHERE id = ANY (l.quoted_files));

-- A deleted assessment has no conditions. Adopting a run ends any difference from another run.
CREATE FUNCTION clear_outdated_alerts() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    UPDATE held_alert_states s SET cleared_at = now() FROM held_alerts l
    WHERE l.id = s.alert AND l.assessment = NEW.id AND s.cleared_at IS NULL
        AND (NEW.deleted_at IS NOT NULL OR (l.kind = 'moved' AND (l.details->>'since')::bigint <> NEW.adopted_run));
    RETURN NULL;
END
$$;
CREATE TRIGGER clearing AFTER UPDATE OF adopted_run, deleted_at ON held_assessments FOR EACH ROW
EXECUTE FUNCTION clear_outdated_alerts();

-- A cancelled run has the status 'failed' too, with an error of 409, but nothing is wrong with its assessment.
CREATE FUNCTION has_failed(run bigint) RETURNS boolean LANGUAGE sql STABLE
RETURN EXISTS (SELECT FROM held_runs WHERE id = run AND error::json->>'status' <> '409');

-- When the first run failed, of those that the caller sees after its newest success.
CREATE FUNCTION failed_since(of_assessment integer) RETURNS text LANGUAGE sql STABLE
RETURN (
    SELECT rfc3339(finished_at) FROM runs WHERE assessment = of_assessment AND current AND has_failed(id)
        AND id > coalesce((
            SELECT id FROM runs WHERE assessment = of_assessment AND status = 'succeeded' ORDER BY id DESC LIMIT 1), 0)
    ORDER BY id LIMIT 1);

CREATE TABLE held_quota_checks (
    assessment integer PRIMARY KEY REFERENCES held_assessments,
    state text NOT NULL, -- that was last checked
    begun_at timestamptz NOT NULL
);

-- The assessments whose quotas must be checked again, since the records, a decision, the definition or the day
-- has changed. So no import does anything for alerts, and none can be missed.
CREATE VIEW due_quota_checks AS
SELECT a.id AS assessment, a.name, a.version, present.state, c.begun_at AS last_begun_at
FROM held_assessments a
    JOIN (SELECT assessment, count(*) AS n FROM held_decisions GROUP BY assessment) d ON d.assessment = a.id
    LEFT JOIN held_quota_checks c ON c.assessment = a.id,
    LATERAL (SELECT concat_ws(' ', stamp, d.n, a.version, current_date) AS state FROM store) present
WHERE a.deleted_at IS NULL AND c.state IS DISTINCT FROM present.state;

CREATE TABLE held_subscriptions (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    agency text NOT NULL CHECK (agency <> ''),
    url text,
    secret text, -- as it is, since each webhook is signed with it
    email text,
    receiver text NOT NULL, -- the origin of the URL, or 'mail'
    assessment integer REFERENCES held_assessments, -- this and kinds are null for all
    kinds text[],
    paused boolean NOT NULL DEFAULT false, -- its receiver has answered 410 Gone
    created_at timestamptz NOT NULL DEFAULT now(),
    created_by text NOT NULL,
    CHECK ((url IS NULL) <> (email IS NULL) AND (url IS NULL) = (secret IS NULL))
);

CREATE TABLE held_deliveries (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    subscription bigint NOT NULL REFERENCES held_subscriptions ON DELETE CASCADE,
    alert bigint REFERENCES held_alerts, -- null for a test
    -- Not the id, which a restored backup may use again for another alert.
    message_id uuid NOT NULL DEFAULT gen_random_uuid(),
    status text NOT NULL DEFAULT 'pending' CHECK (status IN ('pending', 'delivered', 'failed')),
    attempts integer NOT NULL DEFAULT 0,
    claim integer NOT NULL DEFAULT 0, -- as with runs, only the holder of the newest may write
    due_at timestamptz NOT NULL DEFAULT now(), -- of the next attempt; during one, the end of its lease
    queued_at timestamptz NOT NULL DEFAULT now(),
    attempted_at timestamptz,
    error text
);
CREATE INDEX ON held_deliveries (subscription, id);
CREATE INDEX ON held_deliveries (due_at) WHERE status = 'pending';

CREATE VIEW subscriptions AS
SELECT s.id, s.url, s.email, a.name AS assessment, s.kinds, s.paused, s.created_at, s.created_by
FROM held_subscriptions s LEFT JOIN held_assessments a ON a.id = s.assessment
WHERE s.agency = calling_agency();

CREATE VIEW deliveries AS
SELECT d.id, d.subscription, d.alert, d.status, d.attempts, d.due_at, d.queued_at, d.attempted_at, d.error
FROM held_deliveries d JOIN subscriptions s ON s.id = d.subscription
WHERE d.status = 'delivered' OR d.alert IS NULL OR (SELECT true FROM alerts WHERE id = d.alert);
