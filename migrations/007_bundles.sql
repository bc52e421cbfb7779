-- A bundle is one upload that gives several files of records. It is itself a row of held_files, of the kind
-- 'bundles', with the bytes and options as they were sent, and with its answer's list of files in `columns`.

-- For each of those files, the bundle's row.
ALTER TABLE held_files ADD bundle integer REFERENCES held_files;
CREATE INDEX ON held_files (bundle) WHERE bundle IS NOT NULL;

-- A bundle has no records of its own.
CREATE OR REPLACE VIEW files AS
SELECT * FROM file_versions
WHERE kind <> 'bundles' AND added <= current_setting('fyke.revision')::bigint
    AND (ended IS NULL OR ended > current_setting('fyke.revision')::bigint);

CREATE OR REPLACE VIEW originals AS
SELECT f.id AS file, r.piece, r.bytes
FROM file_versions f JOIN held_files h USING (id) JOIN held_originals r ON r.file = coalesce(h.bundle, h.id)
WHERE f.own;
