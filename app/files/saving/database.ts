import { Dexie, type EntityTable } from 'dexie';

// These names are a stored format. Change them only with a new version of the database and an upgrade.

export interface ProjectRecord {
  id: string;
  name: string;
  /** Milliseconds since 1970, as all times here are. */
  savedAt: number;
  revision: string;
}

export interface VersionRecord {
  id: string;
  /** The `key` of the project's home. */
  home: string;
  savedAt: number;
  note: string;
  /** The length of its text, which holds no assets. */
  size: number;
}

/** The JSON of the project or version with the same id. It stands apart so that lists load quickly. */
interface TextRecord {
  id: string;
  text: string;
}

/** The content of an image, a sound or a font, as a `data:` URL. */
interface AssetRecord {
  id: string;
  data: string;
}

/** The assets that the text with the same id names. A text that an earlier release wrote has none, and holds its own. */
interface UseRecord {
  id: string;
  assets: string[];
}

export class Database extends Dexie {
  declare projects: EntityTable<ProjectRecord, 'id'>;
  declare versions: EntityTable<VersionRecord, 'id'>;
  declare texts: EntityTable<TextRecord, 'id'>;
  declare assets: EntityTable<AssetRecord, 'id'>;
  declare uses: EntityTable<UseRecord, 'id'>;

  constructor(name: string) {
    super(name);
    this.version(1).stores({ projects: 'id, savedAt', versions: 'id, home', texts: 'id' });
    this.version(2).stores({ assets: 'id', uses: 'id, *assets' });
  }
}
