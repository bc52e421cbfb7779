-- A run's risks and trend of biomass, kept apart so that a list of assessments need not read every answer.
-- It is JSON, made from results alone. Runs that ended before this migration have none.
ALTER TABLE held_runs ADD indicators text;

-- Those of the newest success that the caller sees.
CREATE FUNCTION indicators_of(of_assessment integer) RETURNS json LANGUAGE sql STABLE
RETURN (
    SELECT indicators::json FROM held_runs WHERE id = (
        SELECT id FROM runs WHERE assessment = of_assessment AND status = 'succeeded' AND current
        ORDER BY id DESC LIMIT 1));
