import { execFileSync } from "node:child_process";
import { chownSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const ask = (command: string, ...options: string[]): string =>
  execFileSync(command, options, { encoding: "utf8" }).trim();

/** Runs SQL in a throwaway cluster that listens only on a private socket, and returns its output. */
export function runSql(sql: string): string {
  const programs = ask("pg_config", "--bindir");
  const folder = mkdtempSync(join(tmpdir(), "prior-art-"));
  const data = join(folder, "data");
  // PostgreSQL does not run as root.
  const owner =
    process.getuid?.() === 0
      ? { uid: Number(ask("id", "-u", "nobody")), gid: Number(ask("id", "-g", "nobody")) }
      : undefined;

  // The environment is bare, so that no PG… variable can point at a real server.
  const run = (program: string, options: string[], input?: string): string =>
    execFileSync(join(programs, program), options, {
      ...owner,
      cwd: folder,
      env: { LC_ALL: "C" },
      encoding: "utf8",
      input,
    });

  try {
    if (owner) chownSync(folder, owner.uid, owner.gid);
    run("initdb", ["--pgdata", data, "--auth=trust", "--no-sync"]);
    const settings = `-k '${folder}' -c listen_addresses=''`;
    run("pg_ctl", ["start", "--pgdata", data, "--log", join(folder, "log"), "-o", settings]);
    try {
      return run("psql", ["-XAtq", "-v", "ON_ERROR_STOP=1", "-h", folder, "postgres"], sql);
    } finally {
      run("pg_ctl", ["stop", "--pgdata", data]);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
