-- Who may ask, and what they changed. Everything lives in the schema fyke.

CREATE TABLE tokens (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    sha256 text NOT NULL UNIQUE,
    agency text NOT NULL CHECK (agency <> ''),
    role text NOT NULL CHECK (role IN ('reader', 'writer', 'admin')),
    note text,
    created_at timestamptz NOT NULL DEFAULT now(),
    revoked_at timestamptz
);

-- A line is written in the transaction of the change itself.
CREATE TABLE audit (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    at timestamptz NOT NULL DEFAULT clock_timestamp(),
    agency text NOT NULL,
    actor text NOT NULL,
    action text NOT NULL
);

-- Set for each transaction by server/store/session.c. It is '' for a caller with no token.
CREATE FUNCTION calling_agency() RETURNS text LANGUAGE sql STABLE PARALLEL SAFE
RETURN current_setting('fyke.agency');

CREATE FUNCTION rfc3339(moment timestamptz) RETURNS text LANGUAGE sql STABLE PARALLEL SAFE
RETURN to_char(moment AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS"Z"');
