-- Landings at age, plus groups, raising factors, catch rates, and the cells of year-by-age tables.

ALTER TABLE held_observations
    ADD plus_group boolean, ADD raising_factor float8, ADD cpue float8, ADD effort_unit text;
ALTER TABLE held_landings ADD age float8, ADD plus_group boolean, ADD weight float8;

CREATE TABLE held_at_age (
    file integer NOT NULL,
    line integer NOT NULL,
    waterbody text, district text, survey text, gear text, season text,
    year smallint, month smallint, day smallint,
    species text, series text, series_kind text, age float8, plus_group boolean,
    count float8, catch_weight float8, cpue float8, measure text, spawning_time float8,
    weight float8, spawning_weight float8, length float8, maturity float8, m float8, other_mortality float8,
    abundance float8, effort float8, sample_size float8, cv float8, timing float8,
    extras json,
    PRIMARY KEY (file, line)
);

CREATE OR REPLACE VIEW observations AS
SELECT r.file, f.agency, f.kind, f.name AS file_name, r.line, r.waterbody, r.district, r.survey, r.gear,
    r.season, r.year, r.month, r.day, r.sample, r.transect, r.station, r.stratum, r.depth, r.duration,
    r.area_swept, r.distance, r.wing_spread, r.net_length, r.nights, r.latitude, r.longitude, r.valid,
    r.species, r.stage, r.count, r.catch_weight, r.density, r.biomass_density, r.length, r.length_kind,
    r.weight, r.age, r.year_class, r.sex, r.mature, r.mesh, r.tag, r.mark, r.recaptured, r.released,
    CASE WHEN f.own THEN r.extras END AS extras,
    r.plus_group, r.raising_factor, r.cpue, r.effort_unit
FROM held_observations r JOIN files f ON f.id = r.file;

CREATE OR REPLACE VIEW landings AS
SELECT r.file, f.agency, f.kind, f.name AS file_name, r.line, r.waterbody, r.district, r.survey, r.gear,
    r.season, r.year, r.month, r.day, r.jurisdiction, r.species, r.catch_weight, r.catch, r.form,
    r.round_factor, r.effort, r.effort_unit, r.sector, r.grid,
    CASE WHEN f.own THEN r.licensee END AS licensee,
    CASE WHEN f.own THEN r.extras END AS extras,
    r.age, r.plus_group, r.weight
FROM held_landings r JOIN files f ON f.id = r.file;

CREATE VIEW at_age AS
SELECT r.file, f.agency, f.kind, f.name AS file_name, r.line, r.waterbody, r.district, r.survey, r.gear,
    r.season, r.year, r.month, r.day, r.species, r.series, r.series_kind, r.age, r.plus_group, r.count,
    r.catch_weight, r.cpue, r.measure, r.spawning_time, r.weight, r.spawning_weight, r.length, r.maturity, r.m,
    r.other_mortality, r.abundance, r.effort, r.sample_size, r.cv, r.timing,
    CASE WHEN f.own THEN r.extras END AS extras
FROM held_at_age r JOIN files f ON f.id = r.file;
