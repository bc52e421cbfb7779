-- The Idempotency-Key that a run was started with, so that a request that comes twice starts one run.
CREATE TABLE held_run_keys (
    assessment integer NOT NULL REFERENCES held_assessments,
    agency text NOT NULL,
    key text COLLATE "C" NOT NULL,
    run bigint REFERENCES held_runs, -- null only until the transaction that took the key has queued its run
    PRIMARY KEY (assessment, agency, key)
);

-- lower() follows the database's locale, and in the C locale it leaves É as it is. Debian's PostgreSQL has ICU, and
-- one that was built without keeps the function that it had.
DO $$
BEGIN
    IF to_regcollation('"und-x-icu"') IS NOT NULL THEN
        CREATE OR REPLACE FUNCTION code(written text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
        RETURN CASE WHEN octet_length(written) = length(written)
            THEN lower(btrim(written) COLLATE "C") COLLATE "default"
            ELSE lower(btrim(written) COLLATE "und-x-icu") COLLATE "default" END;
        REINDEX TABLE held_holdings;
    END IF;
END
$$;
