-- Prints PostgreSQL's version, then the result of each `show` line.
CREATE FUNCTION show(_group text, expression text) RETURNS text AS $$
DECLARE
  result text;
BEGIN
  EXECUTE format('SELECT (%s)::text', expression) INTO result;
  RETURN result;
EXCEPTION WHEN division_by_zero THEN
  RETURN 'throws division_by_zero';
END
$$ LANGUAGE plpgsql;

SELECT split_part(current_setting('server_version'), ' ', 1);
SELECT show('sum', '1.10 + 2.20');
SELECT show('equal', '1.0 = 1.00');
SELECT show('third', '1::numeric / 3');
SELECT show('by-zero', '1::numeric / 0');
SELECT show('tie', 'round(2.665, 2)');
SELECT show('long', '1e35 + 1');
SELECT show('double', '0.1::float8::numeric');
