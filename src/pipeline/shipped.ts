// What a host tells of the files that a build ships.

/** A module that went into a chunk. */
export interface Source {
  filename: string;
  /** What the compilers and the bundler have left of it, if the host can tell. */
  compiled?(): string | null | undefined;
}

/** A finished script or page. */
export interface Shipped {
  filename: string;
  /** It is asked for when the file's turn comes, so that no more than one text is held at a time. */
  text(): string;
  sources(): Source[];
  /** Its sources are a guess, which may have too many or too few. */
  hasGuessedSources?: boolean;
  /** No compiler has lowered its syntax. */
  isAsset?: boolean;
  /** No plugin was shown it. */
  isCopied?: boolean;
  /** The file in which its hash stands, if it was left unguarded for that. */
  pinnedIn?: string;
  /** It is in no folder, and stands for the pages that this source's inline scripts go into. */
  standsFor?: string;
}

/** The file that a report names for it. */
export const nameOfShipped = ({ filename, standsFor }: Shipped): string => standsFor ?? filename;
