interface Position {
  readonly line: number;
  readonly column: number;
}

/** Where `text` ends, if it begins at `start`. Lines count from 1 and columns from 0. */
export function positionAfter(text: string, start: Position = { line: 1, column: 0 }): Position {
  const lines = text.split(/\r\n|[\n\r\u2028\u2029]/);
  return {
    line: start.line + lines.length - 1,
    column: (lines.length === 1 ? start.column : 0) + (lines.at(-1)?.length ?? 0),
  };
}
