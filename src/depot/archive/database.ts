import { rmSync } from 'node:fs';
import Libsql from 'libsql';
import { codeOf } from '../../base/files/durable.js';
import { INDEX_VERSION, SCHEMA } from './schema.js';

/** No booleans: libsql aborts the process on one. */
export type Values = Record<string, string | number | null>;

/** A write waits this long for another process's. */
const PATIENCE_MS = 60_000;

/** The archive's index. Values are only ever bound by name, and never written into the SQL. */
export class Database {
  private readonly statements = new Map<string, Libsql.Statement>();

  private constructor(private readonly connection: Libsql.Database) {}

  /** An index that is damaged, or of another version, comes back empty. */
  static open(file: string): Database {
    try {
      return Database.connect(file);
    } catch (error) {
      if (!isDamage(error)) throw error;
      removeDatabase(file);
      return Database.connect(file);
    }
  }

  private static connect(file: string): Database {
    const database = new Database(new Libsql(file, { timeout: PATIENCE_MS }));
    try {
      database.connection.exec(
        'PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA cache_size = -32000',
      );
      const isCurrent = (): boolean =>
        database.one<{ user_version: number }>('PRAGMA user_version')?.user_version ===
        INDEX_VERSION;
      if (isCurrent()) return database;
      database.transaction(() => {
        if (!isCurrent()) database.clear();
      });
      return database;
    } catch (error) {
      database.close();
      throw error;
    }
  }

  /** To be called in a transaction. */
  clear(): void {
    const sql = `SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'`;
    for (const { name } of this.all<{ name: string }>(sql)) {
      this.connection.exec(`DROP TABLE "${name}"`);
    }
    this.connection.exec(`${SCHEMA} PRAGMA user_version = ${INDEX_VERSION}`);
    this.statements.clear();
  }

  all<Row>(sql: string, values: Values = {}): Row[] {
    return this.prepared(sql).all(values) as Row[];
  }

  /** For thousands of rows: libsql is slow to name their columns. */
  allAsLists<Row extends unknown[]>(sql: string, values: Values): Row[] {
    return this.prepared(sql).raw().all(values) as Row[];
  }

  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the SQL decides it
  one<Row>(sql: string, values: Values = {}): Row | undefined {
    return this.all<Row>(sql, values)[0];
  }

  /** Gives the number of rows changed. */
  run(sql: string, values: Values = {}): number {
    return this.prepared(sql).run(values).changes;
  }

  /** Adds a row in place of any with its key, and gives its number. */
  put(table: string, row: Values): number {
    const columns = Object.keys(row);
    const places = columns.map((column) => `:${column}`);
    const sql = `INSERT OR REPLACE INTO ${table} (${columns.join()}) VALUES (${places.join()})`;
    return Number(this.prepared(sql).run(row).lastInsertRowid);
  }

  transaction<Result>(work: () => Result): Result {
    this.connection.exec('BEGIN IMMEDIATE');
    try {
      const result = work();
      this.connection.exec('COMMIT');
      return result;
    } catch (error) {
      // A full disk has already rolled it back.
      if (this.connection.inTransaction) this.connection.exec('ROLLBACK');
      throw error;
    }
  }

  close(): void {
    this.statements.clear();
    this.connection.close();
  }

  private prepared(sql: string): Libsql.Statement {
    const statement = this.statements.get(sql) ?? this.connection.prepare(sql);
    this.statements.set(sql, statement);
    return statement;
  }
}

export function isDamage(error: unknown): boolean {
  return /^SQLITE_(NOTADB|CORRUPT)/.test(codeOf(error) ?? '');
}

function removeDatabase(file: string): void {
  for (const ending of ['', '-wal', '-shm']) rmSync(file + ending, { force: true });
}
