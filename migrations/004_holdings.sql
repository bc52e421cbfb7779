-- What each file holds, so that a request can tell which of its rows to load without reading any of them.

-- The program declares the kinds of record, so that a new one needs only its own table and view.
ALTER TABLE held_files DROP CONSTRAINT held_files_kind_check;

-- The lines of a file that have one waterbody, species and year, at most 16,384 to a row. Neighbouring holdings
-- make a piece of fewer than 32,768 lines, which a replica loads and caches as one.
CREATE TABLE held_holdings (
    file integer NOT NULL,
    of_samples boolean NOT NULL, -- the lines are those of held_samples
    piece integer NOT NULL,
    waterbody text, species text, year smallint,
    rows integer NOT NULL,
    first_line integer NOT NULL,
    last_line integer NOT NULL,
    lines integer[] NOT NULL
);
CREATE INDEX ON held_holdings (file, of_samples, piece);
-- Line numbers do not compress.
ALTER TABLE held_holdings ALTER lines SET STORAGE EXTERNAL;

-- The fields that a file's rows may fill. The rest are blank throughout, and need not be loaded.
ALTER TABLE held_files ADD COLUMN fields text[];

CREATE VIEW file_fields AS
SELECT id, fields FROM files JOIN held_files USING (id);

CREATE VIEW holdings AS
SELECT h.* FROM held_holdings h JOIN files f ON f.id = h.file;

-- Lists the holdings of a file in the table behind one view.
CREATE FUNCTION index_file(file_id integer, view_name text) RETURNS void LANGUAGE plpgsql AS $function$
DECLARE
    has_species boolean := EXISTS (
        SELECT FROM pg_attribute WHERE attrelid = ('held_' || view_name)::regclass AND attname = 'species');
BEGIN
    EXECUTE format($query$
        INSERT INTO held_holdings
        SELECT $1, $2, (sum(cardinality(lines)) OVER earlier - cardinality(lines)) / 16384,
            waterbody, species, year, cardinality(lines), first_line, last_line, lines
        FROM (SELECT waterbody, %s AS species, year, array_agg(line) AS all_lines FROM %I WHERE file = $1
                GROUP BY 1, 2, 3) alike,
            generate_series(1, cardinality(all_lines), 16384) start,
            LATERAL (SELECT all_lines[start:start + 16383] AS lines OFFSET 0) slice,
            LATERAL (SELECT min(line) AS first_line, max(line) AS last_line FROM unnest(lines) line) bounds
        WINDOW earlier AS (ORDER BY waterbody COLLATE "C", species COLLATE "C", year, start)
        $query$, CASE WHEN has_species THEN 'species' ELSE 'NULL::text' END, 'held_' || view_name)
    USING file_id, view_name = 'samples';
END
$function$;

-- For the files of Fyke 0.1: those that are stored, and any that one of its replicas imports during an upgrade.
CREATE FUNCTION index_older_file(file_id integer, kind text) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
    view_name text := CASE WHEN kind IN ('landings', 'strata', 'stockings') THEN kind ELSE 'observations' END;
    each_filled text := (
        SELECT string_agg(format('CASE WHEN count(%I) > 0 THEN %L END', attname, attname), ', ') FROM pg_attribute
        WHERE attrelid = ('held_' || view_name)::regclass AND attnum > 0 AND NOT attisdropped);
BEGIN
    PERFORM index_file(file_id, view_name), index_file(file_id, 'samples');
    EXECUTE format('UPDATE held_files SET fields = (SELECT array_remove(ARRAY[%s], NULL) FROM %I WHERE file = $1) '
        'WHERE id = $1', each_filled, 'held_' || view_name)
    USING file_id;
END
$$;

SELECT index_older_file(id, kind) FROM held_files;

CREATE FUNCTION index_added_file() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    PERFORM index_older_file(NEW.id, NEW.kind);
    RETURN NULL;
END
$$;
CREATE TRIGGER indexing AFTER UPDATE OF added ON held_files FOR EACH ROW WHEN (NEW.fields IS NULL)
EXECUTE FUNCTION index_added_file();

-- The holdings do these indexes' work.
DROP INDEX held_observations_file_code_coalesce_year_idx, held_samples_file_coalesce_year_idx,
    held_landings_file_code_year_idx;

-- Replicas cache by this stamp and not by the revision, whose numbers a restored backup or a promoted standby
-- may use again for other files.
ALTER TABLE store ADD COLUMN stamp uuid NOT NULL DEFAULT gen_random_uuid();

CREATE FUNCTION renew_stamp() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    NEW.stamp := gen_random_uuid();
    RETURN NEW;
END
$$;
CREATE TRIGGER stamping BEFORE UPDATE ON store FOR EACH ROW EXECUTE FUNCTION renew_stamp();
