-- Code lists, management units, and the sector and jurisdiction that a fish was sampled from.

-- Every kind has a waterbody and a date, though a code list gives its years in from_year and to_year.
CREATE TABLE held_codes (
    file integer NOT NULL,
    line integer NOT NULL,
    waterbody text, year smallint, month smallint, day smallint,
    field text, code text, means text, "into" text, from_year smallint, to_year smallint, applies_to text,
    extras json,
    PRIMARY KEY (file, line)
);
CREATE INDEX ON held_files (id) WHERE kind = 'codes';

CREATE VIEW codes AS
SELECT r.file, f.agency, f.kind, f.name AS file_name, r.line, r.waterbody, r.year, r.month, r.day,
    r.field, r.code, r.means, r."into", r.from_year, r.to_year, r.applies_to,
    CASE WHEN f.own THEN r.extras END AS extras
FROM held_codes r JOIN files f ON f.id = r.file;

-- An import finds the files that it may overlap by this, whatever else the store holds.
CREATE INDEX ON held_holdings (coalesce(code(waterbody), ''), coalesce(year, 0)) WHERE NOT of_samples;

ALTER TABLE held_observations ADD management_unit text, ADD sector text, ADD jurisdiction text;
ALTER TABLE held_samples ADD management_unit text;
ALTER TABLE held_landings ADD management_unit text;
ALTER TABLE held_strata ADD management_unit text;
ALTER TABLE held_stockings ADD management_unit text;
ALTER TABLE held_at_age ADD management_unit text;

CREATE OR REPLACE VIEW observations AS
SELECT r.file, f.agency, f.kind, f.name AS file_name, r.line, r.waterbody, r.district, r.survey, r.gear,
    r.season, r.year, r.month, r.day, r.sample, r.transect, r.station, r.stratum, r.depth, r.duration,
    r.area_swept, r.distance, r.wing_spread, r.net_length, r.nights, r.latitude, r.longitude, r.valid,
    r.species, r.stage, r.count, r.catch_weight, r.density, r.biomass_density, r.length, r.length_kind,
    r.weight, r.age, r.year_class, r.sex, r.mature, r.mesh, r.tag, r.mark, r.recaptured, r.released,
    CASE WHEN f.own THEN r.extras END AS extras,
    r.plus_group, r.raising_factor, r.cpue, r.effort_unit,
    r.management_unit, r.sector, r.jurisdiction
FROM held_observations r JOIN files f ON f.id = r.file;

CREATE OR REPLACE VIEW samples AS
SELECT r.file, f.agency, f.kind, f.name AS file_name, r.line, r.waterbody, r.district, r.survey, r.gear,
    r.season, r.year, r.month, r.day, r.sample, r.transect, r.station, r.stratum, r.depth, r.duration,
    r.area_swept, r.distance, r.wing_spread, r.net_length, r.nights, r.latitude, r.longitude, r.valid,
    r.management_unit
FROM held_samples r JOIN files f ON f.id = r.file;

CREATE OR REPLACE VIEW landings AS
SELECT r.file, f.agency, f.kind, f.name AS file_name, r.line, r.waterbody, r.district, r.survey, r.gear,
    r.season, r.year, r.month, r.day, r.jurisdiction, r.species, r.catch_weight, r.catch, r.form,
    r.round_factor, r.effort, r.effort_unit, r.sector, r.grid,
    CASE WHEN f.own THEN r.licensee END AS licensee,
    CASE WHEN f.own THEN r.extras END AS extras,
    r.age, r.plus_group, r.weight,
    r.management_unit
FROM held_landings r JOIN files f ON f.id = r.file;

CREATE OR REPLACE VIEW strata AS
SELECT r.file, f.agency, f.kind, f.name AS file_name, r.line, r.waterbody, r.district, r.survey, r.gear,
    r.season, r.year, r.month, r.day, r.stratum, r.area, r."group", r.min_depth, r.max_depth,
    CASE WHEN f.own THEN r.extras END AS extras,
    r.management_unit
FROM held_strata r JOIN files f ON f.id = r.file;

CREATE OR REPLACE VIEW stockings AS
SELECT r.file, f.agency, f.kind, f.name AS file_name, r.line, r.waterbody, r.district, r.survey, r.gear,
    r.season, r.year, r.month, r.day, r.species, r.stocked, r.year_class, r.age, r.stage, r.mark, r.site,
    CASE WHEN f.own THEN r.extras END AS extras,
    r.management_unit
FROM held_stockings r JOIN files f ON f.id = r.file;

CREATE OR REPLACE VIEW at_age AS
SELECT r.file, f.agency, f.kind, f.name AS file_name, r.line, r.waterbody, r.district, r.survey, r.gear,
    r.season, r.year, r.month, r.day, r.species, r.series, r.series_kind, r.age, r.plus_group, r.count,
    r.catch_weight, r.cpue, r.measure, r.spawning_time, r.weight, r.spawning_weight, r.length, r.maturity, r.m,
    r.other_mortality, r.abundance, r.effort, r.sample_size, r.cv, r.timing,
    CASE WHEN f.own THEN r.extras END AS extras,
    r.management_unit
FROM held_at_age r JOIN files f ON f.id = r.file;
