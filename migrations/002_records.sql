-- Agencies' files and their records. Nothing is overwritten: a file is live from one revision until another.
-- Only the code that writes files names the held_ tables. All reading goes through the views at the end, which
-- are the one place where visibility and revisions are enforced.
-- Measurements are in kg, mm, ha, m and hours; densities are per ha. Codes are kept as written.

-- One row. A change updates it last, and so holds its lock until it commits: revisions become visible in
-- order, and an import that is still under way can never appear in an earlier one.
CREATE TABLE store (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    revision bigint NOT NULL
);
INSERT INTO store (revision) VALUES (0);

CREATE TABLE held_files (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    agency text NOT NULL CHECK (agency <> ''),
    kind text NOT NULL
        CHECK (kind IN ('trawls', 'index-nets', 'catches', 'fish', 'landings', 'strata', 'stockings')),
    name text NOT NULL,
    visibility text NOT NULL CHECK (visibility IN ('shared', 'agency')),
    added bigint, -- null only inside the importing transaction
    ended bigint CHECK (ended > added),
    added_at timestamptz NOT NULL DEFAULT now(),
    ended_at timestamptz,
    sha256 text NOT NULL,
    bytes bigint NOT NULL,
    rows bigint NOT NULL DEFAULT 0,
    skipped bigint NOT NULL DEFAULT 0,
    options json NOT NULL,
    columns json,
    warnings json
);
CREATE UNIQUE INDEX ON held_files (agency, kind, name) WHERE added IS NOT NULL AND ended IS NULL;

-- The bytes as sent, in pieces.
CREATE TABLE held_originals (
    file integer NOT NULL REFERENCES held_files,
    piece integer NOT NULL,
    bytes bytea NOT NULL,
    PRIMARY KEY (file, piece)
);
-- Compressing them would take longer than all the rest of an import.
ALTER TABLE held_originals ALTER bytes SET STORAGE EXTERNAL;

-- How codes are compared: whatever their letter case and outer spaces.
CREATE FUNCTION code(written text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN lower(btrim(written));

-- The tables of records have no foreign key to held_files: checking one for each row would be most of the cost of
-- an import, and files are never deleted. `extras` holds the columns that no field took.

-- A row of a file of trawls, index-nets, catches or fish, as it was given.
CREATE TABLE held_observations (
    file integer NOT NULL,
    line integer NOT NULL,
    waterbody text, district text, survey text, gear text, season text,
    year smallint, month smallint, day smallint,
    sample text, transect text, station text, stratum text,
    depth float8, duration float8, area_swept float8, distance float8, wing_spread float8,
    net_length float8, nights float8, latitude float8, longitude float8, valid boolean,
    species text, stage text,
    count float8, catch_weight float8, density float8, biomass_density float8,
    length float8, length_kind text, weight float8, age float8, year_class smallint, sex text, mature boolean,
    mesh text, tag text, mark text, recaptured boolean, released boolean,
    extras json,
    PRIMARY KEY (file, line)
);
-- One stock's rows are found without reading any other's. server/store/records_sql.c repeats these expressions.
CREATE INDEX ON held_observations (file, code(species), coalesce(code(waterbody), ''), year);

-- Each tow or set of a file of trawls or index-nets once, at its first line. Zero catches come from this list.
CREATE TABLE held_samples (
    file integer NOT NULL,
    line integer NOT NULL,
    waterbody text, district text, survey text, gear text, season text,
    year smallint, month smallint, day smallint,
    sample text, transect text, station text, stratum text,
    depth float8, duration float8, area_swept float8, distance float8, wing_spread float8,
    net_length float8, nights float8, latitude float8, longitude float8, valid boolean,
    PRIMARY KEY (file, line)
);
CREATE INDEX ON held_samples (file, code(sample));
CREATE INDEX ON held_samples (file, coalesce(code(waterbody), ''), year);

CREATE TABLE held_landings (
    file integer NOT NULL,
    line integer NOT NULL,
    waterbody text, district text, survey text, gear text, season text,
    year smallint, month smallint, day smallint,
    jurisdiction text, species text, catch_weight float8, catch float8, form text, round_factor float8,
    effort float8, effort_unit text, sector text, grid text, licensee text,
    extras json,
    PRIMARY KEY (file, line)
);
CREATE INDEX ON held_landings (file, code(species), year);

CREATE TABLE held_strata (
    file integer NOT NULL,
    line integer NOT NULL,
    waterbody text, district text, survey text, gear text, season text,
    year smallint, month smallint, day smallint,
    stratum text, area float8, "group" text, min_depth float8, max_depth float8,
    extras json,
    PRIMARY KEY (file, line)
);

CREATE TABLE held_stockings (
    file integer NOT NULL,
    line integer NOT NULL,
    waterbody text, district text, survey text, gear text, season text,
    year smallint, month smallint, day smallint,
    species text, stocked float8, year_class smallint, age float8, stage text, mark text, site text,
    extras json,
    PRIMARY KEY (file, line)
);

-- Every version of every file that the caller may know of. Options, column names and warnings can quote
-- licensees and unmapped columns, so they too reach the owner alone.
CREATE VIEW file_versions AS
SELECT id, agency, kind, name, visibility, added, ended, added_at, ended_at, rows, skipped, own,
    CASE WHEN own THEN sha256 END AS sha256,
    CASE WHEN own THEN bytes END AS bytes,
    CASE WHEN own THEN options END AS options,
    CASE WHEN own THEN columns END AS columns,
    CASE WHEN own THEN warnings END AS warnings
FROM held_files, LATERAL (SELECT agency = calling_agency() AS own) ownership
WHERE added IS NOT NULL AND (own OR visibility = 'shared');

-- Those that are live at the transaction's revision.
CREATE VIEW files AS
SELECT * FROM file_versions
WHERE added <= current_setting('fyke.revision')::bigint
    AND (ended IS NULL OR ended > current_setting('fyke.revision')::bigint);

CREATE VIEW originals AS
SELECT r.file, r.piece, r.bytes FROM held_originals r JOIN file_versions f ON f.id = r.file WHERE f.own;

CREATE VIEW observations AS
SELECT r.file, f.agency, f.kind, f.name AS file_name, r.line, r.waterbody, r.district, r.survey, r.gear,
    r.season, r.year, r.month, r.day, r.sample, r.transect, r.station, r.stratum, r.depth, r.duration,
    r.area_swept, r.distance, r.wing_spread, r.net_length, r.nights, r.latitude, r.longitude, r.valid,
    r.species, r.stage, r.count, r.catch_weight, r.density, r.biomass_density, r.length, r.length_kind,
    r.weight, r.age, r.year_class, r.sex, r.mature, r.mesh, r.tag, r.mark, r.recaptured, r.released,
    CASE WHEN f.own THEN r.extras END AS extras
FROM held_observations r JOIN files f ON f.id = r.file;

CREATE VIEW samples AS
SELECT r.file, f.agency, f.kind, f.name AS file_name, r.line, r.waterbody, r.district, r.survey, r.gear,
    r.season, r.year, r.month, r.day, r.sample, r.transect, r.station, r.stratum, r.depth, r.duration,
    r.area_swept, r.distance, r.wing_spread, r.net_length, r.nights, r.latitude, r.longitude, r.valid
FROM held_samples r JOIN files f ON f.id = r.file;

CREATE VIEW landings AS
SELECT r.file, f.agency, f.kind, f.name AS file_name, r.line, r.waterbody, r.district, r.survey, r.gear,
    r.season, r.year, r.month, r.day, r.jurisdiction, r.species, r.catch_weight, r.catch, r.form,
    r.round_factor, r.effort, r.effort_unit, r.sector, r.grid,
    CASE WHEN f.own THEN r.licensee END AS licensee,
    CASE WHEN f.own THEN r.extras END AS extras
FROM held_landings r JOIN files f ON f.id = r.file;

CREATE VIEW strata AS
SELECT r.file, f.agency, f.kind, f.name AS file_name, r.line, r.waterbody, r.district, r.survey, r.gear,
    r.season, r.year, r.month, r.day, r.stratum, r.area, r."group", r.min_depth, r.max_depth,
    CASE WHEN f.own THEN r.extras END AS extras
FROM held_strata r JOIN files f ON f.id = r.file;

CREATE VIEW stockings AS
SELECT r.file, f.agency, f.kind, f.name AS file_name, r.line, r.waterbody, r.district, r.survey, r.gear,
    r.season, r.year, r.month, r.day, r.species, r.stocked, r.year_class, r.age, r.stage, r.mark, r.site,
    CASE WHEN f.own THEN r.extras END AS extras
FROM held_stockings r JOIN files f ON f.id = r.file;
